// The tables of losses, of the critical path and of waits.
"use strict";

const FIRST_PATH_ROWS = 10;

function timeColumns(totalPs, colourOfRow) {
  return [
    { title: "Time", style: "number", cell: row => formatTime(row.timePs) },
    { title: "Share", style: "number", cell: row => formatPercent(row.timePs / totalPs) },
    { title: "", style: "bars", cell: row => bar(row.timePs / totalPs, colourOfRow(row)) },
  ];
}

const totalCells = totalPs => [formatTime(totalPs), formatPercent(1), ""];
const lineColumn = { title: "Line", cell: row => row.button ?? element("code", "", row.name) };
const colourOfCost = cost => ({ compute: "compute", computing: "compute", overhead: "overhead" })[cost] ?? "loss";

function showLosses(section, run) {
  const useful = { cause: "computing", meaning: "the average rank's own work", where: "", timePs: run.meanComputePs };
  section.querySelector(".table").append(table([
    { title: "Spent on", cell: row => element("b", "", row.cause) },
    { title: "Meaning", style: "soft", cell: row => row.meaning },
    { title: "Above all", cell: row => row.where },
    ...timeColumns(run.predictedPs, row => colourOfCost(row.cause)),
  ], [useful, ...run.losses], ["Predicted time", "", "", ...totalCells(run.predictedPs)]));
}

function showPathByLine(section, run) {
  const { lines, totalPs } = run.path;
  const labels = [
    lineColumn,
    { title: "Spent on", cell: row => row.cost === "compute" ? "computing" : row.cost },
    { title: "In", style: "soft", cell: row => row.detail },
    ...lines.some(row => row.phase) ? [{ title: "Phase", cell: row => row.phase }] : [],
  ];
  const footer = [run.completed ? "Predicted time" : "Total", ...labels.slice(1).map(() => ""), ...totalCells(totalPs)];
  const show = rows => byId("path-lines").replaceChildren(
    table([...labels, ...timeColumns(totalPs, row => colourOfCost(row.cost))], rows, footer));

  if (lines.length <= FIRST_PATH_ROWS + 1) {
    show(lines);
  } else {
    const rest = lines.slice(FIRST_PATH_ROWS);
    const more = element("button", "unbroken", `Show ${rest.length} more`);
    more.onclick = () => show(lines);
    show([...lines.slice(0, FIRST_PATH_ROWS), { button: more, cost: "", detail: "", phase: "", timePs: d3.sum(rest, row => row.timePs) }]);
  }
  if (!run.completed) {
    byId("path-end").textContent = "leads to the rank that got furthest";
  }
}

function showPathByPhase(section, run) {
  const { phases, totalPs } = run.path;
  const name = { title: "Phase", cell: row => row.name || element("span", "soft", "outside every phase") };
  section.querySelector(".table").classList.add("scrolls");
  section.querySelector(".table").append(
    table([name, ...timeColumns(totalPs, () => "loss")], phases, ["Total", ...totalCells(totalPs)]));
}

function showWaits(section, run) {
  const call = { title: "Call", style: "soft", cell: row => row.detail };
  section.querySelector(".table").append(
    table([lineColumn, call, ...timeColumns(run.predictedPs, () => "loss")], run.path.waits));
}
