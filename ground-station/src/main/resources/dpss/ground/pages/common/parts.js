// The parts that the pages are put together from.
import { byId, html } from "./dom.js";
import { numberList } from "./format.js";

// Each bears white text, and differs from its neighbours in lightness or in blue against yellow, which
// those who confuse red and green still see. They repeat, so a colour always comes with a number.
const UAV_COLOURS = [
  "#0069b4",
  "#b84a00",
  "#22262b",
  "#5a1fd0",
  "#00745f",
  "#14287d",
  "#6e1400",
  "#9c3587",
  "#6b6400",
];
const MOST_CHIPS = 5;
const STATUS_SIGNS = { pass: "✓", fail: "✗", inconclusive: "?", skipped: "–" };

export function uavColour(uav) {
  return UAV_COLOURS[uav % UAV_COLOURS.length];
}

export function uavChip(uav) {
  return html("span", { class: "chip", style: `background:${uavColour(uav)}` }, String(uav));
}

/** A chip for each of a few UAVs, or the ranges of many. */
export function uavChips(uavs) {
  return uavs.length > MOST_CHIPS
    ? html("b", {}, numberList(uavs))
    : html("span", { class: "chips" }, uavs.map(uavChip));
}

export function statusLabel(status) {
  return html("span", { class: `status ${status}` }, `${STATUS_SIGNS[status]}\u00a0${status}`);
}

/**
 * A row for each item. columns maps each heading to a function that gives an item's cell, or to
 * false for a column that is left out.
 */
export function table(items, columns) {
  const shown = Object.entries(columns).filter(([, cell]) => cell);
  const headings = shown.map(([heading]) => html("th", {}, heading));
  const cellsOf = (item) => shown.map(([, cell]) => html("td", {}, cell(item)));
  const rows = items.map((item) => html("tr", {}, cellsOf(item)));
  return html("table", {}, html("thead", {}, html("tr", {}, headings)), html("tbody", {}, rows));
}

/** Adds a table to a section, or hides the section if there is nothing to list. */
export function showTable(id, items, columns) {
  byId(id).hidden = items.length === 0;
  byId(id).append(table(items, columns));
}

/** The same for paragraphs. */
export function showParagraphs(id, contents) {
  byId(id).hidden = contents.length === 0;
  byId(id).append(...contents.map((content) => html("p", {}, content)));
}

/** Fills in common/top.html. A figure is [label, value, remark]. */
export function showTop({ badge, name, subtitle, headline, figures }) {
  const tile = ([label, value, remark]) =>
    html(
      "div",
      {},
      html("dt", {}, label),
      html("dd", {}, value),
      html("dd", { class: "remark" }, remark),
    );
  byId("verdict").append(badge);
  byId("name").textContent = name;
  byId("subtitle").textContent = subtitle;
  byId("headline").textContent = headline;
  byId("figures").append(...figures.map(tile));
}
