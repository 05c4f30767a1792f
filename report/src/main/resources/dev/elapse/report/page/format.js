// Writes numbers with their units, as the command line does.
"use strict";

function scaled(value, base, units, digits) {
  let unit = 0;
  while (unit < units.length - 1 && Math.abs(Number(value.toPrecision(digits))) >= base) {
    value /= base;
    unit++;
  }
  return `${Number(value.toPrecision(digits))} ${units[unit]}`;
}

function formatTime(ps, digits = 4) {
  return ps === 0 ? "0 s" : scaled(ps, 1000, ["ps", "ns", "us", "ms", "s"], digits);
}

/** Writes an instant with enough digits to tell it from one that is `resolutionPs` away. */
function formatInstant(ps, resolutionPs) {
  const digits = Math.ceil(Math.log10(Math.max(1, ps) / Math.max(1, resolutionPs))) + 1;
  return formatTime(ps, Math.min(16, Math.max(4, digits)));
}

function formatBytes(bytes) {
  return scaled(bytes, 1024, ["B", "KiB", "MiB", "GiB", "TiB", "PiB"], 4);
}

function formatPercent(share) {
  return share > 0 && share < 0.0005 ? "<0.1%" : `${(100 * share).toFixed(1)}%`;
}

const formatCount = d3.format(",");

function counted(count, noun) {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Names the ranks of a group, of which the last may be smaller than the others. */
function nameOfGroup(group, groupSize, ranks) {
  const first = group * groupSize;
  const last = Math.min(ranks, first + groupSize) - 1;
  return first === last ? `rank ${first}` : `ranks ${first}–${last}`;
}
