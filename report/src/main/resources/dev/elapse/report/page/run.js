// Fills in the page of a run, and leaves out the parts that have nothing to show.
"use strict";

const run = JSON.parse(byId("data").textContent);

if (run.ranks > 0) {
  const parts = [
    ["losses", run.completed && run.predictedPs > 0, showLosses],
    ["timeline", !run.completed || run.predictedPs > 0, showTimeline],
    ["path", run.path.totalPs > 0, showPathByLine],
    ["path-phases", run.path.phases.some(phase => phase.name), showPathByPhase],
    ["waits", run.path.waits.length > 0, showWaits],
    ["rank-times", run.predictedPs > 0, showRankTimes],
    ["matrix", run.traffic.cells.length > 0, showMatrix],
    ["sizes", run.traffic.sizes.length > 0, showSizes],
    ["latencies", run.traffic.latencies.length > 0, showLatencies],
    ["links", run.links.count > 0, showLinkUtilisation],
    ["hot-links", run.links.count > 0, showHotLinks],
  ];
  // A chart takes its width from its neighbours, so all are laid out before any is drawn.
  parts.forEach(([id, wanted]) => { byId(id).hidden = !wanted; });
  document.querySelector("main").hidden = false;
  parts.filter(([, wanted]) => wanted).forEach(([id, , show]) => show(byId(id), run));
}
