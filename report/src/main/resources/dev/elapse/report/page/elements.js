// Builds tables, legends and the tooltip. Strings only ever become text nodes.
"use strict";

const byId = id => document.getElementById(id);

function element(tag, styleClass, ...children) {
  const made = document.createElement(tag);
  made.className = styleClass;
  made.append(...children);
  return made;
}

/** Each column is {title, cell: row => text or element, style}. The footer, a list of cells, is optional. */
function table(columns, rows, footer) {
  const line = (tag, cells) => element("tr", "", ...cells.map((cell, i) => element(tag, columns[i].style ?? "", cell)));
  const body = element("tbody", "");
  rows.forEach(row => body.append(line("td", columns.map(column => column.cell(row)))));
  const head = element("thead", "", line("th", columns.map(column => column.title)));
  return element("table", "", head, body, footer ? element("tfoot", "", line("td", footer)) : "");
}

function bar(share, colour) {
  const made = element("div", "bar");
  made.style.width = `${100 * share}%`;
  made.style.background = `var(--${colour})`;
  return made;
}

/** Each entry is [label, draw], where draw fills an SVG of 24 by 14 pixels. */
function showLegend(container, entries) {
  container.replaceChildren(...entries.map(([label, draw]) =>
    element("span", "", d3.create("svg").attr("width", 24).attr("height", 14).call(draw).node(), label)));
}

function swatch(colour) {
  return svg => svg.append("rect").attr("width", 24).attr("height", 14).attr("rx", 2).attr("fill", `var(--${colour})`);
}

function stroke(colour, width, dashes) {
  return svg => svg.append("path").attr("d", "M0,7H24")
    .attr("stroke", `var(--${colour})`).attr("stroke-width", width).attr("stroke-dasharray", dashes);
}

/** Shows what `describe(event, datum)` returns, if anything, beside the pointer. */
function withTooltip(selection, describe) {
  const tooltip = byId("tooltip");
  selection
    .on("pointerleave.tooltip", () => { tooltip.hidden = true; })
    .on("pointermove.tooltip", (event, datum) => {
      tooltip.textContent = describe(event, datum) ?? "";
      tooltip.hidden = tooltip.textContent === "";
      tooltip.style.left = "0";
      tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 24))}px`;
      tooltip.style.top = `${Math.min(event.clientY + 16, innerHeight - tooltip.offsetHeight - 4)}px`;
    });
}
