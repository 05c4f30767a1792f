// The communication matrix: a row for each sender, and a column for each receiver.
"use strict";

const SHADES = 32;

function showMatrix(section, run) {
  const { groups, cells } = run.traffic;
  const choice = section.querySelector("select");
  const draw = () => drawMatrix(section.querySelector(".chart"), groups, cells, choice.value);
  section.querySelector(".hint").textContent = groups.size > 1
    ? `Aggregated: each cell is ${formatCount(groups.size)} senders by ${formatCount(groups.size)} receivers.`
    : "The messages inside collectives are included.";
  choice.value = cells.some(cell => cell.bytes > 0) ? "bytes" : "messages";
  choice.onchange = draw;
  keepDrawn(section, draw);
}

function drawMatrix(container, groups, cells, measure) {
  const plot = frame(container, 340, `The ${measure} that each rank sends to each other`);
  const side = Math.min(plot.bottom - plot.top, plot.right - plot.left - 90);
  plot.right = plot.left + side;
  plot.top = plot.bottom - side;
  const x = d3.scaleBand(d3.range(groups.count), [plot.left, plot.right]);
  const y = d3.scaleBand(d3.range(groups.count), [plot.top, plot.bottom]);
  const most = Math.max(1, d3.max(cells, cell => cell[measure]));
  // The least traffic is still clearly more than none.
  const shades = d3.range(SHADES).map(i => d3.interpolateLab(colourOf("card"), colourOf("heat"))(0.25 + 0.75 * i / (SHADES - 1)));
  const palette = d3.scaleQuantize([0, most], shades);

  axisBelow(plot, rankAxis(d3.axisBottom(x), groups, side / 45), "receiver");
  plot.svg.append("g").attr("class", "axis").attr("transform", `translate(${plot.left},0)`)
    .call(rankAxis(d3.axisLeft(y), groups, side / 30).tickSizeOuter(0));
  plot.svg.append("text").attr("text-anchor", "middle")
    .attr("transform", `translate(14,${plot.top + side / 2})rotate(-90)`).text("sender");

  const square = plot.svg.append("g").attr("class", "cells").attr("shape-rendering", "crispEdges");
  square.append("rect").attr("x", plot.left).attr("y", plot.top).attr("width", side).attr("height", side)
    .attr("fill", "var(--card)");
  // One path for each shade: thousands of rectangles are slow to open.
  const step = x.step();
  square.selectAll("path").data(d3.group(cells, cell => palette(cell[measure]))).join("path")
    .attr("fill", ([paint]) => paint)
    .attr("d", ([, alike]) => alike.map(cell => `M${x(cell.to)},${y(cell.from)}h${step}v${step}h${-step}z`).join(""));

  square.call(withTooltip, event => {
    const [across, down] = d3.pointer(event);
    const cell = cells.find(({ from, to }) =>
      to === Math.floor((across - plot.left) / step) && from === Math.floor((down - plot.top) / step));
    const name = group => nameOfGroup(group, groups.size, groups.ranks);
    return cell && `${name(cell.from)} to ${name(cell.to)}\n${counted(cell.messages, "message")}, ${formatBytes(cell.bytes)}`;
  });
  drawShades(plot, palette, measure === "bytes" ? formatBytes : formatCount);
}

function drawShades(plot, palette, format) {
  const shades = palette.range().toReversed();
  const height = 4 * SHADES;
  const key = plot.svg.append("g").attr("transform", `translate(${plot.right + 16},${plot.top})`);
  key.selectAll("rect").data(shades).join("rect").attr("shape-rendering", "crispEdges").attr("fill", paint => paint)
    .attr("y", (_, i) => i * height / shades.length).attr("width", 12).attr("height", height / shades.length);
  key.append("text").attr("x", 18).attr("y", 10).text(format(palette.domain()[1]));
  key.append("text").attr("x", 18).attr("y", height).text("very few");
  key.append("rect").attr("y", height + 12).attr("width", 12).attr("height", 12).attr("fill", "var(--card)")
    .attr("stroke", "var(--rule)");
  key.append("text").attr("x", 18).attr("y", height + 22).text("none");
}
