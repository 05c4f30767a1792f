// The frame that every chart shares: its size, its axes, and when it is drawn again.
"use strict";

/** Returns the present value of a colour of the style sheet, for a canvas. */
function colourOf(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Calls `draw` now, and whenever the container's width or the colour scheme changes. */
function keepDrawn(container, draw) {
  let width = container.clientWidth;
  addEventListener("resize", () => {
    if (container.clientWidth !== width) {
      width = container.clientWidth;
      draw();
    }
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
  draw();
}

/** Empties a container, and returns an SVG in it with the edges of the area to plot in. */
function frame(container, height, description, rightMargin = 24) {
  const width = container.clientWidth;
  container.replaceChildren();
  const svg = d3.select(container).append("svg").attr("width", width).attr("height", height)
    .attr("role", "img").attr("aria-label", description);
  return { svg, left: 68, right: width - rightMargin, top: 10, bottom: height - 42 };
}

function axisBelow(plot, axis, title) {
  plot.svg.append("g").attr("class", "axis").attr("transform", `translate(0,${plot.bottom})`).call(axis.tickSizeOuter(0));
  plot.svg.append("text").attr("x", (plot.left + plot.right) / 2).attr("y", plot.bottom + 36)
    .attr("text-anchor", "middle").text(title);
}

/** Draws the vertical axis, with its ticks ruled across the plot. */
function axisAcross(plot, axis) {
  plot.svg.append("g").attr("class", "axis across").attr("transform", `translate(${plot.left},0)`)
    .call(axis.tickSize(plot.left - plot.right).tickPadding(6));
}

/** Leaves out the values whose labels would run into that of one earlier in the list. */
function spacedOut(values, x, labelWidth) {
  const kept = [];
  for (const value of values) {
    if (kept.every(other => Math.abs(x(value) - x(other)) >= labelWidth)) {
      kept.push(value);
    }
  }
  return kept;
}
