// A bar for each rank, or group of ranks, split into computing, overhead and waiting.
"use strict";

const ACCOUNTS = [
  { field: "computePs", label: "computing", colour: "compute" },
  { field: "overheadPs", label: "overhead", colour: "overhead" },
  { field: "waitPs", label: "waiting", colour: "waiting" },
];

const accountKeys = () => ACCOUNTS.map(account => [account.label, swatch(account.colour)]);

function showRankTimes(section, run) {
  const groups = run.rankGroups;
  const grouped = groups.size > 1;
  section.querySelector(".hint").textContent = grouped
    ? `Aggregated: each bar is the average of ${formatCount(groups.size)} ranks.`
    : "A bar ends when its rank does.";
  showLegend(section.querySelector(".legend"),
    [...accountKeys(), ...grouped ? [["longest computing in the group", stroke("ink", 2)]] : []]);

  const describe = (times, group) => [
    nameOfGroup(group, groups.size, run.ranks),
    ...ACCOUNTS.map(account => `${account.label} ${formatTime(times[account.field])}`),
    ...grouped ? [`rank ${times.busiest} computes longest, ${formatTime(times.busiestComputePs)}`] : [],
  ].join("\n");

  keepDrawn(section, () => {
    const plot = frame(section.querySelector(".chart"), 340, "The time of each rank");
    const x = d3.scaleBand(d3.range(groups.count), [plot.left, plot.right]).paddingInner(groups.count > 48 ? 0 : 0.15);
    const y = d3.scaleLinear([0, run.predictedPs], [plot.bottom, plot.top]);
    axisAcross(plot, d3.axisLeft(y).ticks(5).tickFormat(ps => formatTime(ps)));
    axisBelow(plot, rankAxis(d3.axisBottom(x), groups, (plot.right - plot.left) / 50), "rank");

    const bars = plot.svg.append("g").attr("shape-rendering", "crispEdges").selectAll("g").data(run.rankTimes.keys())
      .join("g").attr("class", "rank").attr("transform", group => `translate(${x(group)},0)`)
      .call(withTooltip, (_, group) => describe(run.rankTimes[group], group));
    const layers = d3.stack().keys(ACCOUNTS.map(account => account.field))(run.rankTimes);
    layers.forEach((layer, i) => bars.append("rect").attr("fill", `var(--${ACCOUNTS[i].colour})`)
      .attr("width", x.bandwidth()).attr("y", group => y(layer[group][1]))
      .attr("height", group => y(layer[group][0]) - y(layer[group][1])));
    if (grouped) {
      bars.append("path").attr("stroke", "var(--ink)").attr("stroke-width", 2)
        .attr("d", group => `M0,${y(run.rankTimes[group].busiestComputePs)}h${x.bandwidth()}`);
    }
  });
}

/** Labels some groups of an axis with their first ranks. */
function rankAxis(axis, groups, mostLabels) {
  const every = 2 ** Math.ceil(Math.log2(Math.max(1, groups.count / mostLabels)));
  return axis.tickValues(d3.range(0, groups.count, every)).tickFormat(group => group * groups.size);
}
