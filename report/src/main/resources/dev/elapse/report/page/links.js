// How busy the links of a contended network are, and where messages queue.
"use strict";

function showLinkUtilisation(section, run) {
  const { count, utilisations } = run.links;
  section.querySelector(".hint").textContent = `The share of the run for which a link is busy. ${counted(count, "link")} carried messages.`
    + (utilisations.length < count ? ` Aggregated: ${utilisations.length} evenly spaced ones are drawn.` : "");
  keepDrawn(section, () => {
    const plot = frame(section.querySelector(".chart"), 280, "The utilisation of the links, busiest first");
    const x = d3.scaleBand(utilisations.keys(), [plot.left, plot.right]).paddingInner(utilisations.length > 48 ? 0 : 0.15);
    const y = d3.scaleLinear([0, utilisations[0] || 1], [plot.bottom, plot.top]).nice(5);
    const numberOf = sample => Math.floor(sample * count / utilisations.length) + 1;
    const height = share => Math.max(1, plot.bottom - y(share));
    axisAcross(plot, d3.axisLeft(y).ticks(5, "%"));
    axisBelow(plot, d3.axisBottom(x).tickValues(spacedOut(x.domain(), x, 64)).tickFormat(sample => formatCount(numberOf(sample))),
      "links, busiest first");
    plot.svg.append("g").attr("shape-rendering", "crispEdges").selectAll("rect").data(utilisations).join("rect")
      .attr("class", "link").attr("fill", "var(--loss)").attr("x", (_, sample) => x(sample)).attr("width", x.bandwidth())
      .attr("y", share => plot.bottom - height(share)).attr("height", height)
      .call(withTooltip, (_, share) => `busy for ${formatPercent(share)} of the run`);
  });
}

function showHotLinks(section, run) {
  section.querySelector(".table").append(table([
    { title: "Link", cell: link => link.name },
    { title: "Carried", style: "number", cell: link => formatBytes(link.bytes) },
    { title: "Busy", style: "number", cell: link => formatPercent(link.utilisation) },
    { title: "Queueing", style: "number", cell: link => formatTime(link.queuedPs) },
  ], run.links.listed));
}
