// The view of a large run's timeline: groups of ranks, in slices of time.
"use strict";

class OverviewView {
  constructor(overview) {
    const { groups, slicePs, endPs, rows, inFlight, stops } = overview;
    Object.assign(this, { slicePs, rows, inFlight, stops, fromPs: 0, toPs: endPs });
    this.first = 0;
    this.ranks = this.count = groups.ranks;
    this.groupSize = groups.size;
    this.rowCount = groups.count;
    this.finestPs = 16 * slicePs;
    this.messages = [];
    this.momentsPs = [...inFlight.map((_, slice) => slice * slicePs), endPs];
  }

  sharesOf(row, slice) {
    const { compute, overhead, waiting } = this.rows[row];
    return [compute, overhead, waiting].map(thousandths => (thousandths[slice] ?? 0) / 1000);
  }

  visitRow(row, fromPs, toPs, visit) {
    const end = Math.min(this.inFlight.length, toPs / this.slicePs);
    for (let slice = Math.max(0, Math.floor(fromPs / this.slicePs)); slice < end; slice++) {
      visit(slice * this.slicePs, Math.min(this.toPs, (slice + 1) * this.slicePs), this.sharesOf(row, slice), "");
    }
  }

  stateAt(depth, timePs) {
    return this.statesAt(timePs)[Math.floor(depth * this.rowCount)];
  }

  statesAt(timePs) {
    const stopOfRow = d3.index(this.stops, stop => Math.floor(stop.rank / this.groupSize));
    return this.rows.map((_, row) => {
      const who = nameOfGroup(row, this.groupSize, this.ranks);
      const stop = stopOfRow.get(row);
      if (stop && timePs >= stop.sincePs) {
        const more = stop.alike > 0 ? `; ${formatCount(stop.alike)} more at that call` : "";
        return { who, doing: `rank ${stop.rank} ${stop.text}${more}`, marked: stop.marked };
      }
      const shares = timePs < this.toPs ? this.sharesOf(row, Math.floor(timePs / this.slicePs)) : [];
      const mix = shares.flatMap((share, i) => share > 0 ? [`${formatPercent(share)} ${ACCOUNTS[i].label}`] : []);
      return { who, doing: mix.join(", ") || "finished" };
    });
  }

  /** Counts the messages in flight at the start of the moment's slice. */
  flightsAt(timePs) {
    const slicesGone = timePs < this.toPs ? Math.floor(timePs / this.slicePs) : this.inFlight.length;
    return { count: this.inFlight[slicesGone - 1] ?? 0 };
  }
}
