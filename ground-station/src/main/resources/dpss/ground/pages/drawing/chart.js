// A pair of axes in an SVG that fills its container.
import { svg } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { pathThrough, roundStep } from "./shapes.js";

const PADDING = { left: 66, right: 82, top: 9, bottom: 42 };
const LETTER_PIXELS = 8.2;
const LABEL_ROW_PIXELS = 17;

/** The height that a label beside the chart takes. */
export const SIDE_LABEL_PIXELS = 13;

function ticksOf([from, to], step) {
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const ticks = [];
  for (let index = Math.ceil(from / step); index * step <= to; index++) {
    ticks.push({ value: index * step, label: quantity(index * step, "", decimals) });
  }
  return ticks;
}

export class Chart {
  /**
   * xs and ys are [from, to]. yStep is the step between ticks, if it is not to be chosen here.
   * markRows is how many rows the labels of marks have above the chart.
   * What is added to plot is cut off at the axes, and what is added to root is not.
   */
  constructor(container, { height, xs, ys, xLabel, yLabel, yStep, markRows = 1 }) {
    const width = Math.max(320, container.clientWidth);
    this.xs = xs;
    this.ys = ys;
    this.left = PADDING.left;
    this.right = width - PADDING.right;
    this.top = PADDING.top + markRows * LABEL_ROW_PIXELS;
    this.bottom = height - PADDING.bottom;
    this.markRows = markRows;
    this.markLabels = [];
    this.sideLabelY = Infinity;
    const box = {
      x: this.left,
      y: this.top,
      width: this.right - this.left,
      height: this.bottom - this.top,
    };
    this.plot = svg("svg", { ...box, viewBox: `${box.x} ${box.y} ${box.width} ${box.height}` });
    this.root = svg(
      "svg",
      {
        viewBox: `0 0 ${width} ${height}`,
        role: "img",
        "aria-label": `${yLabel} against ${xLabel}`,
      },
      this.plot,
      svg("rect", { ...box, class: "frame" }),
      this.#xAxis(xLabel),
      this.#yAxis(yLabel, yStep ?? roundStep(ys[1] - ys[0], box.height / 40)),
    );
    container.replaceChildren(this.root);
  }

  x(value) {
    const share = (value - this.xs[0]) / (this.xs[1] - this.xs[0]);
    return this.left + share * (this.right - this.left);
  }

  y(value) {
    const share = (value - this.ys[0]) / (this.ys[1] - this.ys[0]);
    return this.bottom - share * (this.bottom - this.top);
  }

  /** The x value under a pointer. */
  valueAt(event) {
    const box = this.root.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * this.root.viewBox.baseVal.width;
    const share = Math.min(1, Math.max(0, (x - this.left) / (this.right - this.left)));
    return this.xs[0] + share * (this.xs[1] - this.xs[0]);
  }

  line(points, attributes) {
    const d = pathThrough(points.map(([x, y]) => [this.x(x), this.y(y)]));
    this.plot.append(svg("path", { d, ...attributes }));
  }

  /** A level line across the chart, or between two x values. */
  level(y, attributes, [fromX, toX] = this.xs) {
    const ends = { x1: this.x(fromX), x2: this.x(toX), y1: this.y(y), y2: this.y(y) };
    this.plot.append(svg("line", { ...ends, ...attributes }));
  }

  box([x0, x1], [y0, y1], attributes) {
    const size = { width: Math.max(0, this.x(x1) - this.x(x0)), height: this.y(y0) - this.y(y1) };
    return this.plot.appendChild(
      svg("rect", { x: this.x(x0), y: this.y(y1), ...size, ...attributes }),
    );
  }

  /** Words to the right of the chart, at that y value or just above the words before. */
  sideLabel(y, words) {
    this.sideLabelY = Math.min(this.y(y) + 4, this.sideLabelY - SIDE_LABEL_PIXELS);
    this.root.append(
      svg("text", { x: this.right + 5, y: this.sideLabelY, class: "strong" }, words),
    );
  }

  /** An upright line. Its label goes on the first row that has room, and is left out if none has. */
  mark(value, label, kind) {
    if (value === undefined || value < this.xs[0] || value > this.xs[1]) {
      return;
    }
    const x = this.x(value);
    const ends = { x1: x, x2: x, y1: this.top, y2: this.bottom };
    this.plot.append(svg("line", { ...ends, class: `mark ${kind}` }));
    const width = LETTER_PIXELS * (label.length + 1);
    const from = Math.max(2, Math.min(x - width / 2, this.right + PADDING.right - width));
    const inTheWay = this.markLabels.filter(
      (other) => other.to > from && other.from < from + width,
    );
    let row = 0;
    while (inTheWay.some((other) => other.row === row)) {
      row++;
    }
    if (row < this.markRows) {
      this.markLabels.push({ row, from, to: from + width });
      const place = { x: from + width / 2, y: this.top - 6 - LABEL_ROW_PIXELS * row };
      this.root.append(svg("text", { ...place, class: `mark-label middle ${kind}` }, label));
    }
  }

  #xAxis(title) {
    const step = roundStep(this.xs[1] - this.xs[0], (this.right - this.left) / 70);
    const ticks = ticksOf(this.xs, step).map(({ value, label }) =>
      svg("text", { x: this.x(value), y: this.bottom + 17, class: "middle" }, label),
    );
    const place = { x: (this.left + this.right) / 2, y: this.bottom + 36 };
    return [...ticks, svg("text", { ...place, class: "middle" }, title)];
  }

  #yAxis(title, step) {
    const ticks = ticksOf(this.ys, step).map(({ value, label }) =>
      svg("text", { x: this.left - 6, y: this.y(value) + 4, class: "end" }, label),
    );
    const upright = `translate(13 ${(this.top + this.bottom) / 2}) rotate(-90)`;
    return [...ticks, svg("text", { transform: upright, class: "middle" }, title)];
  }
}
