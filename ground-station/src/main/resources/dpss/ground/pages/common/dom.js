// Builds elements. Text only ever goes in as text nodes, so nothing a user wrote can become markup.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

// Dark enough for sunlight, and distinct for the common kinds of colour blindness.
const UAV_COLOURS = [
  "#0060a8",
  "#c74e00",
  "#00795a",
  "#a23c7c",
  "#7a6200",
  "#4b3fb0",
  "#b01030",
  "#2f6f7f",
];

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child !== null));
  return node;
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

export function byId(id) {
  return document.getElementById(id);
}

export function pageData() {
  return JSON.parse(byId("data").textContent);
}

export function uavColour(uav) {
  return UAV_COLOURS[uav % UAV_COLOURS.length];
}

export function uavChip(uav) {
  return html("span", { class: "chip", style: `background:${uavColour(uav)}` }, String(uav));
}

/** A number with its unit, or a dash for one that does not exist. */
export function quantity(value, unit = "", digits = 0) {
  if (value === undefined || value === null) {
    return "–";
  }
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return `${value.toLocaleString("en-US", options)}${unit && "\u00a0"}${unit}`;
}

export function table(headings, rows) {
  const head = html(
    "tr",
    {},
    headings.map((heading) => html("th", {}, heading)),
  );
  const body = rows.map((cells) =>
    html(
      "tr",
      {},
      cells.map((cell) => html("td", {}, cell)),
    ),
  );
  return html("table", {}, html("thead", {}, head), html("tbody", {}, body));
}

const STATUS_SIGNS = { pass: "✓", fail: "✗", inconclusive: "?", skipped: "–" };

export function statusLabel(status) {
  return html("span", { class: `status ${status}` }, `${STATUS_SIGNS[status]}\u00a0${status}`);
}

/** Headline figures, each given as [label, value, remark]. */
export function showFigures(container, figures) {
  const tile = ([label, value, remark]) =>
    html(
      "div",
      {},
      html("dt", {}, label),
      html("dd", {}, value),
      html("dd", { class: "remark" }, remark),
    );
  container.replaceChildren(...figures.map(tile));
}
