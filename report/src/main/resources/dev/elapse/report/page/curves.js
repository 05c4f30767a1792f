// Draws one measure of a sweep, with a curve for each combination of settings.
"use strict";

const SERIES_COLOURS = 5;

/** Curves differ in their markers as well as their colours. */
function styleOfSeries(index) {
  const symbol = d3.symbolsFill[index % d3.symbolsFill.length];
  return { colour: `series-${index % SERIES_COLOURS}`, marker: d3.symbol(symbol, 52)() };
}

function seriesKey(style) {
  return svg => svg.call(stroke(style.colour, 2)).append("path")
    .attr("d", style.marker).attr("transform", "translate(12,7)").attr("fill", `var(--${style.colour})`);
}

/** Values that span more than a factor of 10 get a logarithmic scale. */
function verticalScale(plot, measure, values) {
  const [least, most] = d3.extent(values);
  if (!measure.linear && least > 0 && most > 10 * least) {
    const scale = d3.scaleLog([least / 1.2, most * 1.2], [plot.bottom, plot.top]);
    const decades = d3.range(Math.floor(Math.log10(least)), Math.log10(most) + 1);
    const ticks = d3.cross(decades, most < 500 * least ? [1, 2, 5] : [1], (decade, digit) => Number(`${digit}e${decade}`));
    return { scale, ticks: ticks.filter(tick => scale(tick) <= plot.bottom && scale(tick) >= plot.top), logarithmic: true };
  }
  const scale = d3.scaleLinear([0, most || 1], [plot.bottom, plot.top]).nice(5);
  return { scale, ticks: scale.ticks(5), logarithmic: false };
}

function horizontalScale(plot, across) {
  const range = [plot.left + 12, plot.right];
  return across.numeric ? d3.scaleLog(d3.extent(across.values), range) : d3.scalePoint(across.values, range).padding(0.4);
}

/**
 * `across` is {title, values, numeric, of: point => value}.
 * `measure` is {title, of, tick}, and may have {margin, ideal, linear}.
 */
function drawCurves(section, series, across, measure, describe) {
  const known = point => Number.isFinite(measure.of(point));
  const margin = point => measure.margin?.(point) ?? 0;
  const points = series.flatMap(curve => curve.points).filter(known);
  const values = points.flatMap(point => [measure.of(point), measure.of(point) + margin(point), measure.ideal?.(point)]);

  const plot = frame(section.querySelector(".chart"), 300, `${measure.title} against ${across.title}`);
  const x = horizontalScale(plot, across);
  const { scale: y, ticks, logarithmic } = verticalScale(plot, measure, values);
  const xOf = point => x(across.of(point));
  const labelWidth = 16 + 7 * d3.max(across.values, value => String(value).length);
  section.querySelector(".scale").textContent = logarithmic ? " The scale is logarithmic." : "";
  axisAcross(plot, d3.axisLeft(y).tickValues(ticks).tickFormat(measure.tick));
  axisBelow(plot, d3.axisBottom(x).tickValues(spacedOut(across.values, x, labelWidth)).tickFormat(String), across.title);

  const line = (curve, valueOf, colour) => plot.svg.append("path").attr("fill", "none").attr("stroke", `var(--${colour})`)
    .attr("d", d3.line(xOf, point => y(valueOf(point))).defined(known)(curve.points));
  if (measure.ideal) {
    series.forEach(curve => drawIdeal(plot, curve.points.filter(known), x, y, across, measure));
  }
  for (const curve of series) {
    const paint = `var(--${curve.style.colour})`;
    line(curve, measure.of, curve.style.colour).attr("class", "curve").attr("stroke-width", 2);
    const marks = plot.svg.append("g").selectAll("g").data(curve.points.filter(known)).join("g");
    marks.filter(margin).append("path").attr("class", "interval").attr("stroke", paint).attr("d", point => {
      const low = Math.max(y.domain()[0], measure.of(point) - margin(point));
      return `M${xOf(point) - 5},${y(low)}h10m-5,0V${y(measure.of(point) + margin(point))}m-5,0h10`;
    });
    marks.append("path").attr("class", "marker").attr("d", curve.style.marker).attr("fill", paint)
      .attr("stroke", "transparent").attr("stroke-width", 12)
      .attr("transform", point => `translate(${xOf(point)},${y(measure.of(point))})`)
      .call(withTooltip, (_, point) => describe(point));
  }
}

function drawIdeal(plot, points, x, y, across, measure) {
  const known = points.filter(point => Number.isFinite(measure.ideal(point)));
  plot.svg.append("path").attr("fill", "none").attr("stroke", "var(--soft)").attr("stroke-dasharray", "4 4")
    .attr("d", d3.line(point => x(across.of(point)), point => y(measure.ideal(point)))(known));
}
