// The chosen moment of the timeline: playing, stepping, and the tables of what is going on then.
"use strict";

/** Playing crosses the part of the run that is in view in this time. */
const CROSSING_MS = 12000;
const MOST_LISTED_FLIGHTS = 100;

class Player {
  constructor(timeline, places) {
    this.timeline = timeline;
    this.places = places;
    byId("step").onclick = () => this.step(1);
    byId("step-back").onclick = () => this.step(-1);
    byId("play").onclick = () => this.timer ? this.pause() : this.play();
    timeline.container.onkeydown = event => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (direction) {
        event.preventDefault();
        this.step(direction);
      }
    };
  }

  /** Goes to the next moment, or the one before, at which anything changes. */
  step(direction) {
    const { momentsPs } = this.timeline.view;
    const next = direction > 0 ? d3.bisectRight(momentsPs, this.timePs) : d3.bisectLeft(momentsPs, this.timePs) - 1;
    this.pause();
    this.goTo(momentsPs[next] ?? this.timePs);
  }

  play() {
    const { view } = this.timeline;
    let exactPs = this.timePs < view.toPs ? this.timePs : view.fromPs;
    let lastMs = 0;
    byId("play").textContent = "Pause";
    this.timer = d3.timer(elapsedMs => {
      exactPs += (elapsedMs - lastMs) / CROSSING_MS * this.timeline.widthPs();
      lastMs = elapsedMs;
      this.goTo(exactPs);
      if (exactPs >= view.toPs) {
        this.pause();
      }
    });
  }

  pause() {
    this.timer?.stop();
    this.timer = undefined;
    byId("play").textContent = "Play";
  }

  goTo(timePs) {
    const { view } = this.timeline;
    this.timePs = Math.round(Math.max(view.fromPs, Math.min(view.toPs, timePs)));
    this.flights = view.flightsAt(this.timePs);
    // Enough digits that every step changes the reading.
    const { momentsPs } = view;
    const before = momentsPs[d3.bisectLeft(momentsPs, this.timePs) - 1] ?? -Infinity;
    const after = momentsPs[d3.bisectRight(momentsPs, this.timePs)] ?? Infinity;
    const resolutionPs = this.timer ? this.timeline.widthPs() / 1000 : Math.min(this.timePs - before, after - this.timePs);
    byId("moment").textContent = formatInstant(this.timePs, resolutionPs);
    this.showStates(view);
    this.showFlights();
    this.timeline.reveal(this.timePs);
  }

  showStates(view) {
    const states = view.statesAt(this.timePs);
    const key = state => state.marked || state.account ? element("span", `key ${state.account ?? "stuck"}`) : "";
    byId("states").replaceChildren(table([
      { title: "Who", style: "unbroken", cell: state => state.who },
      { title: "State", cell: state => element(state.marked ? "b" : "span", "", key(state), state.doing) },
    ], states, view.pagesRanks && view.count > states.length ? ["…", "Choose other ranks above the timeline."] : undefined));
  }

  showFlights() {
    const { count, listed } = this.flights;
    byId("flights-title").textContent = `${count === 0 ? "No message" : counted(count, "message")} in flight`
      + (listed?.length > count ? `, and ${formatCount(listed.length - count)} held back` : "");
    if (!listed) {
      byId("flights").replaceChildren(element("p", "hint", count > 0 ? "To list them, choose a view of single calls above the timeline." : ""));
      return;
    }
    const progress = message => {
      if (!hasLeft(message, this.timePs)) {
        return "held until its receiver is ready";
      }
      return message.arrivedPs < Infinity ? `arrives in ${formatTime(message.arrivedPs - this.timePs)}` : "on its way";
    };
    const unlisted = listed.length - MOST_LISTED_FLIGHTS;
    byId("flights").replaceChildren(listed.length === 0 ? "" : table([
      { title: "Ranks", style: "unbroken", cell: message => `${message.from} → ${message.to}` },
      { title: "Size", style: "number", cell: message => formatBytes(message.bytes) },
      { title: "Tag", style: "number", cell: message => message.tag < 0 ? "" : message.tag },
      { title: "Sent at", cell: message => element("code", "", this.places[message.place].location) },
      { title: "", cell: progress },
    ], listed.slice(0, MOST_LISTED_FLIGHTS), unlisted > 0 ? ["…", "", "", `${formatCount(unlisted)} more`, ""] : undefined));
  }
}
