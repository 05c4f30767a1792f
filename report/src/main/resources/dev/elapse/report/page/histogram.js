// The histograms of message sizes and latencies.
"use strict";

const LEAST_BARS = 7;

function showSizes(section, run) {
  section.querySelector(".hint").textContent = `${counted(run.messages, "message")}, carrying ${formatBytes(run.bytes)}.`
    + ` The median is ${formatBytes(run.sizes.median)}, and the largest ${formatBytes(run.sizes.most)}.`;
  keepDrawn(section, () => drawHistogram(section.querySelector(".chart"), run.traffic.sizes, formatBytes, "size"));
}

function showLatencies(section, run) {
  section.querySelector(".hint").textContent = "From the send until the last byte is in."
    + ` The median is ${formatTime(run.latencies.median)}, and the longest ${formatTime(run.latencies.most)}.`;
  keepDrawn(section, () => drawHistogram(section.querySelector(".chart"), run.traffic.latencies, formatTime, "latency"));
}

function drawHistogram(container, bars, format, title) {
  const plot = frame(container, 220, `Messages by ${title}`);
  // A few bars stand in the middle, and do not swell to fill the chart.
  const x = d3.scaleBand(bars.keys(), [plot.left, plot.right])
    .paddingInner(0.15).paddingOuter(Math.max(0, LEAST_BARS - bars.length) / 2);
  const y = d3.scaleLinear([0, d3.max(bars, each => each.count)], [plot.bottom, plot.top]).nice(4);
  axisAcross(plot, d3.axisLeft(y).tickValues(y.ticks(4).filter(Number.isInteger))
    .tickFormat(count => count < 1e6 ? formatCount(count) : d3.format("~s")(count)));
  const labelled = spacedOut(d3.sort(x.domain(), i => -bars[i].count), x, 60);
  axisBelow(plot, d3.axisBottom(x).tickValues(labelled).tickFormat(i => (bars[i].upTo > 0 ? "≤" : "") + format(bars[i].upTo)), title);
  plot.svg.append("text").attr("text-anchor", "middle")
    .attr("transform", `translate(10,${(plot.top + plot.bottom) / 2})rotate(-90)`).text("messages");

  const height = each => each.count === 0 ? 0 : Math.max(2, plot.bottom - y(each.count));
  const range = each => each.above < 0 ? format(0) : `over ${format(each.above)}, up to ${format(each.upTo)}`;
  const columns = plot.svg.append("g").selectAll("g").data(bars).join("g")
    .attr("transform", (_, i) => `translate(${x(i)},0)`)
    .call(withTooltip, (_, each) => `${range(each)}\n${counted(each.count, "message")}`);
  columns.append("rect").attr("width", x.bandwidth()).attr("height", plot.bottom).attr("fill", "transparent");
  columns.append("rect").attr("class", "count").attr("fill", "var(--loss)")
    .attr("width", x.bandwidth()).attr("y", each => plot.bottom - height(each)).attr("height", height);
}
