// How long each point of the perimeter had waited for a visit. The data has a row for each part of
// the perimeter, and a column for each part of the watch.
import { byId, html, svg } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { Chart } from "../drawing/chart.js";
import { bitmap, blend } from "../drawing/shapes.js";

const FRESH_RGB = [247, 250, 252];
const STALE_RGB = [24, 62, 104];
// Not red, which those who confuse it with green see as dark as a long wait.
const OVERDUE_RGB = [255, 184, 0];

export function columnEndS({ from_s: fromS, to_s: toS, waited_s: rows }, column) {
  return fromS + ((column + 1) * (toS - fromS)) / rows[0].length;
}

/** The greatest limit that holds at any time of a wait. Nothing is overdue where none does. */
function limitS(waits, positionM, fromS, toS) {
  const limits = waits.limits.filter((limit) => limit.from_s < toS && limit.to_s > fromS);
  const watched = ({ stretch }) => stretch.from_m <= positionM && positionM <= stretch.to_m;
  return limits.length > 0 && limits.every(watched)
    ? Math.max(...limits.map((limit) => limit.limit_s))
    : Infinity;
}

function shade(share) {
  return blend(FRESH_RGB, STALE_RGB, Math.min(1, share));
}

/** One pixel for each cell, with the perimeter's first point at the bottom. */
function picture({ waits, site }, darkestS) {
  const rows = waits.waited_s;
  return bitmap(rows[0].length, rows.length, (column, fromTop) => {
    const part = rows.length - 1 - fromTop;
    const positionM = ((part + 0.5) / rows.length) * site.length_m;
    const waitedS = rows[part][column];
    const toS = columnEndS(waits, column);
    // The cells are rounded to whole seconds.
    const overdue = waitedS > limitS(waits, positionM, toS - waitedS, toS) + 0.5;
    return [...(overdue ? OVERDUE_RGB : shade(waitedS / darkestS)), 255];
  });
}

function showKey(darkestS) {
  const swatch = (rgb, label) =>
    html("span", {}, html("i", { style: `background:rgb(${rgb.join(" ")})` }), label);
  byId("wait-key").replaceChildren(
    swatch(shade(0), "just visited"),
    swatch(shade(0.5), quantity(darkestS / 2, "s")),
    swatch(shade(1), `${quantity(darkestS, "s")} or more`),
    swatch(OVERDUE_RGB, "overdue"),
  );
}

/** The waits over place and time. */
export class WaitMap {
  constructor(report) {
    const darkestS = 1.5 * report.site.ideal_revisit_s;
    this.report = report;
    this.picture = picture(report, darkestS);
    showKey(darkestS);
  }

  draw(times) {
    const { waits, site } = this.report;
    const chart = new Chart(byId("wait-map"), {
      height: 300,
      xs: times,
      ys: [0, site.length_m],
      xLabel: "time, s",
      yLabel: "position along the perimeter, m",
    });
    chart.plot.append(
      svg("image", {
        href: this.picture,
        x: chart.x(waits.from_s),
        y: chart.top,
        width: chart.x(waits.to_s) - chart.x(waits.from_s),
        height: chart.bottom - chart.top,
        preserveAspectRatio: "none",
        class: "cells",
      }),
    );
  }
}

/** The longest wait of each part of the perimeter, in all and once the fleet had converged. */
export function drawLongestWaits({ waits, site, verdict }) {
  const rows = waits.waited_s;
  const longestS = (row, sinceS) =>
    Math.max(
      0,
      ...row.map((waitedS, column) => Math.min(waitedS, columnEndS(waits, column) - sinceS)),
    );
  const overallS = rows.map((row) => longestS(row, waits.from_s));
  const chart = new Chart(byId("waits"), {
    height: 200,
    xs: [0, site.length_m],
    ys: [0, 1.08 * Math.max(site.ideal_revisit_s, ...overallS)],
    xLabel: "position along the perimeter, m",
    yLabel: "longest wait, s",
  });
  rows.forEach((row, part) => {
    const places = [part, part + 1].map((edge) => (edge * site.length_m) / rows.length);
    chart.box(places, [0, overallS[part]], { class: "bar faint" });
    chart.box(places, [0, longestS(row, verdict.converged_s ?? Infinity)], { class: "bar" });
  });
  chart.level(site.ideal_revisit_s, { class: "mark bound" });
}
