// Fills in the page of a sweep.
"use strict";

const sweep = JSON.parse(byId("data").textContent);
const variedKeys = [...new Set(sweep.points.flatMap(point => Object.keys(point.settings)))];
const rankCounts = d3.sort(new Set(sweep.points.map(point => point.ranks)));
const variesRanks = rankCounts.length > 1;

const settingsOf = (point, keys) => keys.map(key => `${key}=${point.settings[key]}`).join(", ");
const anyHas = measure => sweep.points.some(point => Number.isFinite(measure(point)));
const ifKnown = (value, format) => Number.isFinite(value) ? format(value) : "";
const formatFactor = factor => `${d3.format(",.2f")(factor)}×`;

function timeOf(point) {
  return formatTime(point.meanPs) + (point.marginPs > 0 ? ` ± ${formatTime(point.marginPs, 2)}` : "");
}

function describePoint(point) {
  return [
    counted(point.ranks, "rank"),
    settingsOf(point, variedKeys),
    timeOf(point),
    ifKnown(point.speedup, speedup => `speedup ${formatFactor(speedup)}`),
    ifKnown(point.efficiency, efficiency => `efficiency ${formatPercent(efficiency)}`),
  ].filter(Boolean).join("\n");
}

/** The ranks run across the charts or, where there is only one count of them, the first varied key. */
function horizontalAxis() {
  if (variesRanks || variedKeys.length === 0) {
    return { title: "ranks", values: rankCounts, numeric: true, of: point => point.ranks, others: variedKeys };
  }
  const of = point => point.settings[variedKeys[0]];
  return { title: variedKeys[0], values: [...new Set(sweep.points.map(of))], of, others: variedKeys.slice(1) };
}

function showCurves() {
  const across = horizontalAxis();
  const series = d3.groups(sweep.points, point => settingsOf(point, across.others)).map(([name, points], index) =>
    ({ name, points: d3.sort(points, point => point.ranks), style: styleOfSeries(index) }));
  const measures = {
    time: { title: "Predicted time", of: point => point.meanPs, margin: point => point.marginPs, tick: ps => formatTime(ps) },
    speedup: {
      title: "Speedup",
      of: point => point.speedup,
      ideal: point => point.speedup / point.efficiency,
      tick: factor => `${formatCount(factor)}×`,
    },
    efficiency: { title: "Efficiency", of: point => point.efficiency, ideal: () => 1, tick: d3.format(".0%"), linear: true },
  };
  for (const [id, measure] of Object.entries(measures)) {
    byId(id).hidden = !anyHas(measure.of);
  }
  for (const [id, measure] of Object.entries(measures).filter(([id]) => !byId(id).hidden)) {
    keepDrawn(byId(id), () => drawCurves(byId(id), series, across, measure, describePoint));
  }
  showLegend(byId("legend"), [
    ...series.filter(curve => curve.name).map(curve => [curve.name, seriesKey(curve.style)]),
    ...byId("efficiency").hidden ? [] : [["ideal scaling", stroke("soft", 1, "4 4")]],
  ]);
}

function showPoints() {
  const number = (title, cell) => ({ title, cell, style: "number" });
  const repeated = sweep.points.some(point => point.runs > 1);
  byId("intervals").hidden = !repeated;
  byId("points").append(table([
    number("Ranks", point => formatCount(point.ranks)),
    ...variedKeys.map(key => ({ title: key, cell: point => point.settings[key] ?? "" })),
    repeated && number("Runs", point => point.runs || ""),
    number("Predicted time", point => point.problem ? "none" : timeOf(point)),
    anyHas(point => point.speedup) && number("Speedup", point => ifKnown(point.speedup, formatFactor)),
    anyHas(point => point.efficiency) && number("Efficiency", point => ifKnown(point.efficiency, formatPercent)),
    sweep.points.some(point => point.problem) && { title: "Did not complete", cell: point => point.problem },
  ].filter(Boolean), sweep.points));
}

if (!variesRanks) {
  byId("speedup-meaning").textContent = "Times faster than the first setting.";
} else if (sweep.weakScaling) {
  byId("speedup-meaning").textContent = "Work done in a given time, against the fewest ranks.";
}
showPoints();
showCurves();
