// Paints the rows of the timeline. Where one pixel holds several states, they share its height: mixing their colours
// would make a colour that the legend does not have.
"use strict";

const LEAST_LABELLED_HEIGHT = 14;
const CANVAS_FONT = '12px system-ui, "Segoe UI", Helvetica, "Liberation Sans", sans-serif';

/** Where a view's rows and ranks lie. Ranks that are not shown share one more row at the bottom. */
function layOutRows(view) {
  const rowHeight = Math.max(7, Math.min(40, Math.floor(420 / view.rowCount)));
  const rowsHeight = view.rowCount * rowHeight;
  const othersHeight = view.reachesOthers ? 20 : 0;
  const isShown = rank => rank >= view.first && rank < view.first + view.count;
  return {
    rowHeight,
    rowsHeight,
    roomy: rowHeight >= 16,
    height: rowsHeight + othersHeight,
    gap: rowHeight >= 24 ? 3 : 0.5,
    isShown,
    yOf: rank => isShown(rank) ? (rank - view.first + 0.5) / view.groupSize * rowHeight : rowsHeight + othersHeight / 2,
  };
}

function paintRows(pen, view, layout, x) {
  const width = x.range()[1];
  const [fromPs, toPs] = x.domain();
  const pixelsPerPs = width / (toPs - fromPs);
  const colours = ACCOUNTS.map(account => colourOf(account.colour));
  const height = layout.rowHeight - 2 * layout.gap;
  const labels = [];
  for (let row = 0; row < view.rowCount; row++) {
    const bottom = (row + 1) * layout.rowHeight - layout.gap;
    const stacked = colours.map(() => new Float32Array(width));
    view.visitRow(row, fromPs, toPs, (startPs, endPs, shares, text) => {
      const left = Math.max(0, (startPs - fromPs) * pixelsPerPs);
      const right = Math.min(width, (Math.min(endPs, view.toPs) - fromPs) * pixelsPerPs);
      stack(stacked, left, right, shares);
      if (text && height >= LEAST_LABELLED_HEIGHT && right - left > 12 + 7 * text.length) {
        labels.push({ text, left, middle: bottom - height / 2, onOverhead: shares[1] > 0 });
      }
    });
    for (let layer = colours.length - 1; layer >= 0; layer--) {
      fillUnder(pen, stacked[layer], bottom, height, colours[layer]);
    }
  }
  pen.font = CANVAS_FONT;
  pen.textBaseline = "middle";
  const [onOverhead, onWaiting] = [colourOf("on-overhead"), colourOf("ink")];
  for (const label of labels) {
    pen.fillStyle = label.onOverhead ? onOverhead : onWaiting;
    pen.fillText(label.text, label.left + 5, label.middle);
  }
}

/** Adds a stretch to each pixel that it covers. Each layer includes those below it. */
function stack(stacked, left, right, shares) {
  for (let pixel = Math.floor(left); pixel < right; pixel++) {
    const covered = Math.min(right, pixel + 1) - Math.max(left, pixel);
    let below = 0;
    for (let layer = 0; layer < stacked.length; layer++) {
      below += shares[layer];
      stacked[layer][pixel] += covered * below;
    }
  }
}

function fillUnder(pen, shares, bottom, height, colour) {
  pen.fillStyle = colour;
  let start = 0;
  for (let pixel = 1; pixel <= shares.length; pixel++) {
    const alike = Math.abs(shares[pixel] - shares[start]) * height < 0.1 && (shares[pixel] > 0) === (shares[start] > 0);
    if (pixel === shares.length || !alike) {
      pen.fillRect(start, bottom, pixel - start, -height * Math.min(1, shares[start]));
      start = pixel;
    }
  }
}

/** Returns the names to the left of the rows, as many as there is room for. */
function rowLabels(view, layout) {
  const every = 2 ** Math.ceil(Math.log2(Math.max(1, 16 / layout.rowHeight)));
  const labels = d3.range(0, view.rowCount, every)
    .map(row => ({ text: `rank ${view.first + row * view.groupSize}`, y: (row + 0.5) * layout.rowHeight }));
  // When every rank is shown, only PVM's daemon is left.
  return view.reachesOthers ? [...labels, { text: view.count === view.run.ranks ? "daemon" : "others", y: layout.yOf(-1) }] : labels;
}
