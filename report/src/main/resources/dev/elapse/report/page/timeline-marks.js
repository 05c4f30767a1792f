// Paints what lies over the timeline's rows: messages, the critical path, stuck calls and the chosen moment.
"use strict";

/** More than this would hide the rows. */
const MOST_ARROWS = 400;
const MOST_HOPS = 120;

/** Paints the messages in view, unless they are too many. Returns whether it did. */
function paintArrows(pen, view, layout, x) {
  const [fromPs, toPs] = x.domain();
  const inView = view.messages.filter(message =>
    hasLeft(message, Math.min(toPs, view.toPs)) && message.arrivedPs >= fromPs && message.arrivedPs < Infinity);
  if (inView.length > MOST_ARROWS) {
    return false;
  }
  pen.strokeStyle = pen.fillStyle = colourOf("ink");
  pen.lineWidth = 1;
  pen.globalAlpha = inView.length > MOST_ARROWS / 4 ? 0.55 : 0.85;
  for (const { from, to, leftPs, arrivedPs } of inView) {
    paintArrow(pen, x(leftPs), layout.yOf(from), x(arrivedPs), layout.yOf(to));
  }
  pen.globalAlpha = 1;
  return true;
}

function paintArrow(pen, fromX, fromY, toX, toY) {
  const angle = Math.atan2(toY - fromY, toX - fromX);
  pen.beginPath();
  pen.moveTo(fromX, fromY);
  pen.lineTo(toX, toY);
  pen.stroke();
  pen.beginPath();
  pen.moveTo(toX, toY);
  [-0.4, 0.4].forEach(turn => pen.lineTo(toX - 7 * Math.cos(angle + turn), toY - 7 * Math.sin(angle + turn)));
  pen.fill();
}

/** Paints the critical path, unless it changes rank too often in view. Returns whether it did. */
function paintRoute(pen, view, layout, x) {
  const { hops, lastRank } = view.route;
  const [fromPs, toPs] = x.domain();
  if (d3.sum(hops, hop => hop.arrivedPs >= fromPs && hop.leftPs <= toPs) > MOST_HOPS) {
    return false;
  }
  // A low row is underlined, so that its colours still show. The moves between ranks are thin, since they cross rows.
  const { roomy } = layout;
  const yOf = rank => layout.yOf(rank) + (roomy || view.groupSize > 1 ? 0 : layout.rowHeight / 2);
  const stays = new Path2D();
  const moves = new Path2D();
  const add = (path, startPs, from, endPs, to) => {
    if (endPs >= fromPs && startPs <= toPs) {
      path.moveTo(x(startPs), yOf(from));
      path.lineTo(x(endPs), yOf(to));
    }
  };
  hops.forEach((hop, i) => {
    add(stays, hops[i - 1]?.arrivedPs ?? 0, hop.from, hop.leftPs, hop.from);
    add(moves, hop.leftPs, hop.from, hop.arrivedPs, hop.to);
  });
  add(stays, hops.at(-1)?.arrivedPs ?? 0, lastRank, view.toPs, lastRank);
  for (const [path, colour, width] of [[stays, "page", roomy ? 6 : 2], [stays, "path", roomy ? 4 : 2], [moves, "path", 1.6]]) {
    pen.strokeStyle = colourOf(colour);
    pen.lineWidth = width;
    pen.stroke(path);
  }
  return true;
}

/** Hatches each stuck row from when it stuck, and writes its call beside it where there is room. */
function paintStops(pen, view, layout, x) {
  const width = x.range()[1];
  const marked = view.stops.filter(stop => stop.marked && layout.isShown(stop.rank) && x(stop.sincePs) < width);
  const rows = d3.rollups(marked, ([first]) => first, stop => Math.floor((stop.rank - view.first) / view.groupSize));
  pen.fillStyle = hatching(pen);
  for (const [row, stop] of rows) {
    pen.fillRect(Math.max(0, x(stop.sincePs)), row * layout.rowHeight + layout.gap, width, layout.rowHeight - 2 * layout.gap);
  }
  pen.font = CANVAS_FONT;
  pen.textBaseline = "middle";
  const { roomy } = layout;
  let freeY = 0;
  for (const [row, stop] of rows) {
    // A label would hide a low row's hatching, so it goes below, and names the rank.
    const top = Math.min(layout.rowsHeight - 16, roomy ? (row + 0.5) * layout.rowHeight - 8 : (row + 1) * layout.rowHeight);
    const text = [stop.text, stop.text.split(",")[0]]
      .map(each => roomy ? each : `rank ${stop.rank} ${each}`)
      .find(each => pen.measureText(each).width + 22 < width - Math.max(0, x(stop.sincePs)));
    if (text && top >= freeY) {
      const textWidth = pen.measureText(text).width;
      const left = width - textWidth - 20;
      pen.fillStyle = colourOf("page");
      pen.fillRect(left, top, textWidth + 12, 16);
      pen.fillStyle = colourOf("ink");
      pen.fillText(text, left + 6, top + 9);
      freeY = top + (roomy ? 16 : 56);
    }
  }
}

function hatching(pen) {
  const tile = new OffscreenCanvas(8, 8).getContext("2d");
  tile.strokeStyle = colourOf("stuck");
  tile.lineWidth = 1.5;
  tile.stroke(new Path2D("M0,8L8,0M-2,2L2,-2M6,10L10,6"));
  return pen.createPattern(tile.canvas, "repeat");
}

/** Paints the line of the chosen moment, and on it a dot for each message in flight. */
function paintCursor(pen, layout, x, timePs, flights) {
  const across = Math.min(x.range()[1], x(timePs));
  if (x(timePs) > across + 1) {
    return;
  }
  pen.fillStyle = colourOf("ink");
  pen.strokeStyle = colourOf("page");
  pen.fillRect(across - 1, 0, 2, layout.height);
  for (const message of flights.filter(each => hasLeft(each, timePs) && each.arrivedPs < Infinity).slice(0, MOST_ARROWS)) {
    const done = (timePs - message.leftPs) / (message.arrivedPs - message.leftPs);
    pen.beginPath();
    pen.arc(across, d3.interpolate(layout.yOf(message.from), layout.yOf(message.to))(done), 4, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }
}
