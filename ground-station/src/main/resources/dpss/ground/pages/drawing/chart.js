// A pair of axes in an SVG that fills its container.
import { quantity, svg } from "../common/dom.js";

const PADDING = { left: 62, right: 58, top: 26, bottom: 42 };

/** A round step that cuts a range into about as many parts as asked. */
export function roundStep(range, parts) {
  const rough = range / parts;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
}

function ticksOf([from, to], parts) {
  const step = roundStep(to - from, parts);
  const digits = Math.max(0, -Math.floor(Math.log10(step)));
  const ticks = [];
  for (let index = Math.ceil(from / step) + 0; index * step <= to; index++) {
    ticks.push({ value: index * step, label: quantity(index * step, "", digits) });
  }
  return ticks;
}

export function pathOf(points) {
  return points
    .map(([x, y], index) => `${index ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join("");
}

export class Chart {
  /** xs and ys are [from, to]. What is added to plot is cut off at the axes. */
  constructor(container, { height, xs, ys, xLabel, yLabel }) {
    const width = Math.max(320, container.clientWidth);
    this.xs = xs;
    this.ys = ys;
    this.left = PADDING.left;
    this.right = width - PADDING.right;
    this.top = PADDING.top;
    this.bottom = height - PADDING.bottom;
    this.labelRows = [];
    const box = {
      x: this.left,
      y: this.top,
      width: this.right - this.left,
      height: this.bottom - this.top,
    };
    this.plot = svg("svg", { ...box, viewBox: `${box.x} ${box.y} ${box.width} ${box.height}` });
    this.root = svg("svg", {
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": `${yLabel} against ${xLabel}`,
    });
    this.root.append(
      this.plot,
      svg("rect", { ...box, class: "frame" }),
      ...this.axes(xLabel, yLabel),
    );
    container.replaceChildren(this.root);
  }

  x(value) {
    return (
      this.left + ((value - this.xs[0]) / (this.xs[1] - this.xs[0])) * (this.right - this.left)
    );
  }

  y(value) {
    return (
      this.bottom - ((value - this.ys[0]) / (this.ys[1] - this.ys[0])) * (this.bottom - this.top)
    );
  }

  /** The x value under a pointer. */
  valueAt(event) {
    const box = this.root.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * this.root.viewBox.baseVal.width;
    const share = Math.min(1, Math.max(0, (x - this.left) / (this.right - this.left)));
    return this.xs[0] + share * (this.xs[1] - this.xs[0]);
  }

  line(points, attributes) {
    const path = svg("path", {
      d: pathOf(points.map(([x, y]) => [this.x(x), this.y(y)])),
      ...attributes,
    });
    this.plot.append(path);
    return path;
  }

  box([x0, x1], [y0, y1], attributes) {
    const size = { width: Math.max(0, this.x(x1) - this.x(x0)), height: this.y(y0) - this.y(y1) };
    this.plot.append(svg("rect", { x: this.x(x0), y: this.y(y1), ...size, ...attributes }));
  }

  /** A labelled upright line. Labels that would collide go on rows below one another. */
  mark(value, label, kind) {
    if (value === undefined || value < this.xs[0] || value > this.xs[1]) {
      return;
    }
    const width = 7 * label.length;
    const from = Math.max(2, Math.min(this.x(value) - width / 2, this.right + 50 - width));
    const taken = (row) =>
      this.labelRows.some(
        (other) => other.row === row && other.to > from && other.from < from + width,
      );
    let row = 0;
    while (taken(row)) {
      row++;
    }
    this.labelRows.push({ row, from, to: from + width });
    this.line(
      [
        [value, this.ys[0]],
        [value, this.ys[1]],
      ],
      { class: `mark ${kind}` },
    );
    const y = this.top - 8 + (row ? 6 + 16 * row : 0);
    this.root.append(
      svg("text", { x: from + width / 2, y, class: `mark-label middle ${kind}` }, label),
    );
  }

  axes(xLabel, yLabel) {
    const xTicks = ticksOf(this.xs, (this.right - this.left) / 90).map(({ value, label }) =>
      svg("text", { x: this.x(value), y: this.bottom + 17, class: "middle" }, label),
    );
    const yTicks = ticksOf(this.ys, (this.bottom - this.top) / 45).map(({ value, label }) =>
      svg("text", { x: this.left - 6, y: this.y(value) + 4, class: "end" }, label),
    );
    const upright = `translate(13 ${(this.top + this.bottom) / 2}) rotate(-90)`;
    return [
      ...xTicks,
      ...yTicks,
      svg(
        "text",
        { x: (this.left + this.right) / 2, y: this.bottom + 36, class: "middle" },
        xLabel,
      ),
      svg("text", { transform: upright, class: "middle" }, yLabel),
    ];
  }
}
