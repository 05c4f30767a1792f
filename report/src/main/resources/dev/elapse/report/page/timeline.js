// The timeline: which view and which part of it are shown, its zoom and its axes.
"use strict";

const LABELS_WIDTH = 84;
const AXIS_HEIGHT = 24;
const RANKS_A_PAGE = 32;

/** After a run that stopped, this share of the width is left for the stuck calls. */
const STUCK_SHARE = 0.45;

function showTimeline(section, run) {
  const { overview, excerpts } = run.timeline;
  const makers = [
    ...overview ? [{ name: "All ranks, aggregated", make: () => new OverviewView(overview) }] : [],
    ...excerpts.map(excerpt => ({ name: excerpt.name, make: () => new ExcerptView(excerpt, run) })),
  ];
  const timeline = new Timeline(section, run);
  offer(byId("view"), makers.map(maker => maker.name), index => timeline.showView(makers[index].make()));
  timeline.showView(makers[0].make());
  keepDrawn(section, () => timeline.layOut());
}

/** Fills a menu, and hides it if there is nothing to choose. */
function offer(menu, names, choose) {
  menu.replaceChildren(...names.map(name => element("option", "", name)));
  menu.hidden = names.length < 2;
  menu.onchange = () => choose(menu.selectedIndex);
}

class Timeline {
  constructor(section, run) {
    this.container = section.querySelector(".chart");
    this.legend = section.querySelector(".legend");
    this.surface = d3.select("#cursor");
    this.player = new Player(this, run.places);
    this.zoom = d3.zoom().on("zoom", event => {
      this.x = event.transform.rescaleX(this.wholeX);
      this.paint();
    });
    this.surface.call(this.zoom).call(withTooltip, event => this.describe(...d3.pointer(event))).on("click", event => {
      this.player.pause();
      this.player.goTo(this.x.invert(d3.pointer(event)[0]));
    });
    byId("zoom-in").onclick = () => this.zoomBy(3);
    byId("zoom-out").onclick = () => this.zoomBy(1 / 3);
    byId("zoom-all").onclick = () => this.surface.call(this.zoom.transform, d3.zoomIdentity);
    byId("show-route").onchange = () => this.paint();
  }

  showView(view) {
    this.view = view;
    this.stuck = view.stops.some(stop => stop.marked);
    const firsts = view.pagesRanks ? d3.range(0, view.ranks, RANKS_A_PAGE) : [];
    offer(byId("shown-ranks"), ["all ranks", ...firsts.map((_, page) => nameOfGroup(page, RANKS_A_PAGE, view.ranks))], index => {
      const first = firsts[index - 1] ?? 0;
      view.showRanks(first, index === 0 ? view.ranks : Math.min(RANKS_A_PAGE, view.ranks - first));
      this.layOut();
      this.player.goTo(this.player.timePs);
    });
    // The tables keep one height, so that the page stays still while it plays.
    d3.selectAll(".panel").style("height", `${32 + 29.5 * Math.max(4, Math.min(8, view.rowCount))}px`);
    byId("route-choice").hidden = !view.route;
    this.player.pause();
    this.x = undefined;
    this.layOut();
    this.player.goTo(this.stuck ? view.toPs : view.fromPs);
  }

  /** Sizes everything to the container and the view, and keeps the same times in sight. */
  layOut() {
    const { view } = this;
    const width = Math.max(100, this.container.clientWidth - LABELS_WIDTH - 24);
    const lengthPs = Math.max(1, view.toPs - view.fromPs) / (this.stuck ? 1 - STUCK_SHARE : 1);
    const [fromPs, toPs] = this.x?.domain() ?? [view.fromPs, view.fromPs + lengthPs];
    this.layout = layOutRows(view);
    this.wholeX = d3.scaleLinear([view.fromPs, view.fromPs + lengthPs], [0, width]);

    const svg = d3.select(this.container).select("svg")
      .attr("width", this.container.clientWidth).attr("height", AXIS_HEIGHT + this.layout.height + 4);
    svg.selectChildren().remove();
    this.axis = svg.append("g").attr("class", "axis").attr("transform", `translate(${LABELS_WIDTH},${AXIS_HEIGHT - 2})`);
    svg.append("g").attr("class", "row-labels").selectAll("text").data(rowLabels(view, this.layout)).join("text")
      .attr("x", LABELS_WIDTH - 8).attr("y", label => AXIS_HEIGHT + label.y + 4).attr("text-anchor", "end")
      .text(label => label.text);
    d3.select(this.container).selectAll("canvas")
      .attr("width", Math.round(width * devicePixelRatio)).attr("height", Math.round(this.layout.height * devicePixelRatio))
      .style("width", `${width}px`).style("height", `${this.layout.height}px`)
      .style("left", `${LABELS_WIDTH}px`).style("top", `${AXIS_HEIGHT}px`);

    const extent = [[0, 0], [width, this.layout.height]];
    this.zoom.extent(extent).translateExtent(extent).scaleExtent([1, Math.max(1, Math.min(1e9, lengthPs / view.finestPs))]);
    this.surface.call(this.zoom.transform, d3.zoomIdentity.scale(lengthPs / (toPs - fromPs)).translate(-this.wholeX(fromPs), 0));
  }

  widthPs() {
    const [fromPs, toPs] = this.x.domain();
    return toPs - fromPs;
  }

  /** Zooms about the chosen moment, if that is in view. */
  zoomBy(factor) {
    const across = this.x(this.player.timePs);
    const width = this.x.range()[1];
    this.surface.call(this.zoom.scaleBy, factor, [across >= 0 && across <= width + 1 ? across : width / 2, 0]);
  }

  /** Moves, if it must, so that a moment is in view. */
  reveal(timePs) {
    const width = this.x.range()[1];
    if (this.x(timePs) < 0 || this.x(timePs) > width + 1) {
      this.surface.call(this.zoom.translateTo, this.wholeX(timePs), 0, [width / 4, 0]);
    }
    this.paintMoment();
  }

  paint() {
    const { view, layout, x } = this;
    const tickCount = x.range()[1] / 130;
    const stepPs = d3.tickStep(...x.domain(), tickCount);
    const ticks = x.ticks(tickCount).filter(ps => Number.isInteger(ps) && ps <= view.toPs);
    this.axis.call(d3.axisTop(x).tickValues(ticks).tickSizeOuter(0).tickFormat(ps => formatInstant(ps, stepPs)));

    const pen = clearedPen("rows");
    paintRows(pen, view, layout, x);
    const arrowsLeftOut = !paintArrows(pen, view, layout, x);
    const routeLeftOut = view.route && byId("show-route").checked && !paintRoute(pen, view, layout, x);
    paintStops(pen, view, layout, x);
    this.paintMoment();

    const leftOut = [arrowsLeftOut && "the messages", routeLeftOut && "the critical path"].filter(Boolean);
    byId("timeline-note").textContent = [
      view.groupSize > 1 && `Each row is ${formatCount(view.groupSize)} ranks. The height of a colour is their share of time in that state.`,
      leftOut.length > 0 && `Zoom in to see ${leftOut.join(" and ")}.`,
    ].filter(Boolean).join(" ");
    showLegend(this.legend, [
      ...accountKeys(),
      this.stuck && ["stuck or failed", hatchedKey],
      view.messages.length > 0 && ["message", arrowKey],
      view.route && ["critical path", stroke("path", 3)],
    ].filter(Boolean));
  }

  paintMoment() {
    paintCursor(clearedPen("cursor"), this.layout, this.x, this.player.timePs, this.player.flights?.listed ?? []);
  }

  describe(across, down) {
    const timePs = Math.min(this.view.toPs, this.x.invert(across));
    const state = down >= 0 && this.view.stateAt(down / this.layout.rowsHeight, timePs);
    return state ? `${state.who}: ${state.doing}${state.durationPs ? `\nfor ${formatTime(state.durationPs)}` : ""}` : "";
  }
}

function clearedPen(id) {
  const pen = byId(id).getContext("2d");
  pen.reset();
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

function arrowKey(svg) {
  svg.append("path").attr("d", "M0,7H22l-6,-2.5v5l6,-2.5").attr("stroke", "var(--ink)").attr("fill", "var(--ink)");
}

function hatchedKey(svg) {
  svg.append("path").attr("d", "M-8,14l14,-14M0,14l14,-14M8,14l14,-14M16,14l14,-14")
    .attr("stroke", "var(--stuck)").attr("stroke-width", 1.5);
}
