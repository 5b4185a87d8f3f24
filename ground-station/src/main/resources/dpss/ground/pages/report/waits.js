// How long each point of the perimeter had waited for a visit, over place and time.
import { Chart } from "../drawing/chart.js";
import { byId, html, quantity, svg } from "../common/dom.js";

const FRESH_RGB = [247, 250, 252];
const STALE_RGB = [24, 62, 104];
const OVERDUE_RGB = [214, 32, 44];

const columnS = (waits) => (waits.to_s - waits.from_s) / waits.waited_s[0].length;

/** The greatest limit that holds at any time of a wait. Nothing is overdue where none does. */
function limitS(waits, positionM, fromS, toS) {
  const limits = waits.limits.filter((limit) => limit.from_s < toS && limit.to_s > fromS);
  const watched = ({ stretch }) => stretch.from_m <= positionM && positionM <= stretch.to_m;
  return limits.length > 0 && limits.every(watched)
    ? Math.max(...limits.map((limit) => limit.limit_s))
    : Infinity;
}

function shade(share) {
  return FRESH_RGB.map((fresh, i) => fresh + Math.min(1, share) * (STALE_RGB[i] - fresh));
}

/** One pixel for each cell, with the perimeter's first point at the bottom. */
function waitImage({ waits, site }, darkestS) {
  const rows = waits.waited_s;
  const canvas = html("canvas", { width: rows[0].length, height: rows.length });
  const image = new ImageData(canvas.width, canvas.height);
  rows.forEach((row, part) => {
    const positionM = ((part + 0.5) / rows.length) * site.length_m;
    row.forEach((waitedS, column) => {
      const toS = waits.from_s + (column + 1) * columnS(waits);
      const overdue = waitedS > limitS(waits, positionM, toS - waitedS, toS) + 0.5;
      const colour = overdue ? OVERDUE_RGB : shade(waitedS / darkestS);
      image.data.set([...colour, 255], 4 * ((rows.length - 1 - part) * row.length + column));
    });
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas.toDataURL();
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

export function showWaitMap(report, times) {
  const { waits, site } = report;
  const chart = new Chart(byId("wait-map"), {
    height: 300,
    xs: times,
    ys: [0, site.length_m],
    xLabel: "time, s",
    yLabel: "position along the perimeter, m",
  });
  const darkestS = 1.5 * site.ideal_revisit_s;
  chart.plot.append(
    svg("image", {
      href: waitImage(report, darkestS),
      x: chart.x(waits.from_s),
      y: chart.top,
      width: chart.x(waits.to_s) - chart.x(waits.from_s),
      height: chart.bottom - chart.top,
      preserveAspectRatio: "none",
      class: "cells",
    }),
  );
  showKey(darkestS);
}

/** The longest wait of each part of the perimeter, in all and from steadyS on. */
export function showLongestWaits({ waits, site }, steadyS) {
  const rows = waits.waited_s;
  const longestS = (row, fromS) =>
    Math.max(
      0,
      ...row.map((waitedS, column) =>
        Math.min(waitedS, waits.from_s + (column + 1) * columnS(waits) - fromS),
      ),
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
    chart.box(places, [0, longestS(row, steadyS ?? Infinity)], { class: "bar" });
  });
  chart.line(
    chart.xs.map((x) => [x, site.ideal_revisit_s]),
    { class: "mark bound" },
  );
}
