// A view of the timeline that knows every call and message of some ranks. It offers what OverviewView does.
"use strict";

const MOST_ROWS = 64;
const NOT_YET = -1;
const SHARES_OF_ACCOUNT = { compute: [1, 0, 0], overhead: [0, 1, 0], wait: [0, 0, 1] };
const DOING = {
  compute: "computing, before",
  send: "sending in",
  receive: "receiving in",
  poll: "polling in",
  interrupt: "interrupted by arriving data, at",
  wait: "waiting in",
  sleep: "asleep in",
  detour: "held up by the operating system, in or before",
};

/** What a span says on the timeline, where that is not the name of its call. */
const LABELS = { compute: "", interrupt: "interrupt", idle: "idle", detour: "detour" };

class ExcerptView {
  constructor(excerpt, run) {
    const { fromPs, toPs, stops } = excerpt;
    Object.assign(this, { fromPs, toPs, stops, run, route: run.timeline.route });
    this.ranks = excerpt.rows.length;
    this.finestPs = 20;
    this.pagesRanks = this.ranks > MOST_ROWS;
    this.spans = excerpt.rows.map(row => ({ ...row, edgesPs: d3.cumsum([row.startPs, ...row.durationsPs]) }));
    this.stopOf = d3.index(stops, stop => stop.rank);
    this.allMessages = excerpt.messages.map(([from, to, bytes, tag, place, sentPs, leftPs, arrivedPs]) =>
      ({ from, to, bytes, tag, place, sentPs, leftPs, arrivedPs: arrivedPs === NOT_YET ? Infinity : arrivedPs }));
    this.showRanks(0, this.ranks);
  }

  showRanks(first, count) {
    const shown = rank => rank >= first && rank < first + count;
    this.first = first;
    this.count = count;
    this.groupSize = 2 ** Math.ceil(Math.log2(Math.max(1, count / MOST_ROWS)));
    this.rowCount = Math.ceil(count / this.groupSize);
    this.messages = this.allMessages.filter(message => shown(message.from) || shown(message.to));
    this.reachesOthers = this.messages.some(message => !shown(message.from) || !shown(message.to));
    const moments = [
      this.fromPs,
      this.toPs,
      ...this.spans.slice(first, first + count).flatMap(row => Array.from(row.edgesPs)),
      ...this.messages.flatMap(message => [message.leftPs, message.arrivedPs]),
    ];
    this.momentsPs = Float64Array.from(moments.filter(ps => ps >= this.fromPs && ps <= this.toPs)).sort();
  }

  /** Calls `visit(startPs, endPs, shares, label)` for what a row does between two times. */
  visitRow(row, fromPs, toPs, visit) {
    const first = this.first + row * this.groupSize;
    const members = this.spans.slice(first, Math.min(first + this.groupSize, this.first + this.count));
    const sharesOfKind = this.run.timeline.kinds.map(kind => SHARES_OF_ACCOUNT[kind.account].map(share => share / members.length));
    for (const { edgesPs, activities, places } of members) {
      for (let i = Math.max(0, d3.bisectRight(edgesPs, fromPs) - 1); i < activities.length && edgesPs[i] < toPs; i++) {
        const label = LABELS[this.run.timeline.kinds[activities[i]].activity] ?? this.run.places[places[i]].call;
        visit(edgesPs[i], edgesPs[i + 1], sharesOfKind[activities[i]], members.length > 1 ? "" : label);
      }
    }
  }

  /** Returns who does what at a moment, for the ranks from a share of the way down the rows. */
  stateAt(depth, timePs) {
    const rank = this.first + Math.floor(depth * this.rowCount * this.groupSize);
    return rank < this.first + this.count ? this.stateOfRank(rank, timePs) : undefined;
  }

  statesAt(timePs) {
    return d3.range(this.first, this.first + Math.min(this.count, MOST_ROWS)).map(rank => this.stateOfRank(rank, timePs));
  }

  stateOfRank(rank, timePs) {
    const { edgesPs, activities, places } = this.spans[rank];
    const who = `rank ${rank}`;
    const i = Math.max(0, d3.bisectRight(edgesPs, timePs) - 1);
    if (i >= activities.length) {
      const stop = this.stopOf.get(rank);
      return { who, doing: stop?.text ?? "finished", marked: stop?.marked };
    }
    const { activity, account } = this.run.timeline.kinds[activities[i]];
    const { call, location, phase } = this.run.places[places[i]];
    const doing = activity in DOING ? `${DOING[activity]} ${call} at ${location}` : "idle";
    return { who, account, doing: doing + (phase && `, phase “${phase}”`), durationPs: edgesPs[i + 1] - edgesPs[i] };
  }

  /** The list includes the sends whose data still waits for a receiver. The count does not. */
  flightsAt(timePs) {
    const listed = this.messages.filter(message => message.sentPs <= timePs && timePs < message.arrivedPs);
    return { listed, count: d3.sum(listed, message => hasLeft(message, timePs)) };
  }
}

function hasLeft(message, timePs) {
  return message.leftPs !== NOT_YET && message.leftPs <= timePs;
}
