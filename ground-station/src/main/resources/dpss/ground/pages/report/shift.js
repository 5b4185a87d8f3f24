// The timeline of a flight: who held each place, the batteries, and the longest wait.
import { byId, svg } from "../common/dom.js";
import { uavColour } from "../common/parts.js";
import { Chart } from "../drawing/chart.js";
import { isCrowd } from "../drawing/map.js";
import { columnEndS } from "./waits.js";

const AXES_HEIGHT = 68;
const ROW_HEIGHT = 26;
const CROWDED_ROW_HEIGHT = 17;
const MOST_NUMBERED_SORTIES = 30;
const LETTER_WIDTH = 10;

const rowOf = (place) => [place - 0.45, place + 0.45];

function timeChart(id, times, options) {
  return new Chart(byId(id), { xs: times, xLabel: "time, s", ...options });
}

function hatching() {
  return svg(
    "pattern",
    {
      id: "hatching",
      width: 6,
      height: 6,
      patternUnits: "userSpaceOnUse",
      patternTransform: "rotate(45)",
    },
    svg("path", { d: "M3 0v6", class: "hatch" }),
  );
}

/** A bar, with the aircraft's number in the middle of what is in view of it, if there is room. */
function drawDuty(chart, { uav, place, from_s: fromS, to_s: toS }) {
  const bar = chart.box([fromS, toS], rowOf(place), { fill: uavColour(uav), class: "duty" });
  const [left, right] = [Math.max(fromS, chart.xs[0]), Math.min(toS, chart.xs[1])];
  if (chart.x(right) - chart.x(left) > LETTER_WIDTH * (String(uav).length + 0.5)) {
    const at = { x: chart.x((left + right) / 2), y: chart.y(place) + 5, class: "middle" };
    chart.plot.append(svg("g", { class: "held" }, bar, svg("text", at, String(uav))));
  }
}

/** Where nobody held a place, the hatching behind the bars shows. */
function drawPlaces({ shift, site, waits }, times) {
  const places = Math.max(site.segments.length, ...shift.duties.map((duty) => duty.place + 1));
  const chart = timeChart("places", times, {
    height: AXES_HEIGHT + Math.max(2, places) * (isCrowd(site) ? CROWDED_ROW_HEIGHT : ROW_HEIGHT),
    ys: [-0.5, places - 0.5],
    yLabel: "place",
    yStep: 1,
  });
  chart.root.append(hatching());
  site.segments.forEach((_, place) =>
    chart.box([0, Math.max(0, waits.to_s)], rowOf(place), {
      fill: "url(#hatching)",
      class: "duty",
    }),
  );
  shift.duties.forEach((duty) => drawDuty(chart, duty));
}

function drawBatteries({ shift }, times) {
  const chart = timeChart("batteries", times, {
    height: 220,
    ys: [0, 105],
    yLabel: "battery, %",
    yStep: 25,
  });
  chart.level(shift.reserve_percent, { class: "mark bound" });
  const inView = shift.sorties.filter(
    (sortie) => sortie.battery.length > 0 && sortie.to_s > times[0] && sortie.from_s < times[1],
  );
  for (const { uav, battery } of inView) {
    chart.line(battery, { class: "track", stroke: uavColour(uav), "data-uav": uav });
  }
  if (inView.length <= MOST_NUMBERED_SORTIES) {
    numberSorties(chart, inView);
  }
}

/** Each line ends in its aircraft's number, unless that would fall on another. */
function numberSorties(chart, sorties) {
  const taken = [];
  for (const { uav, battery } of sorties) {
    const [timeS, percent] = battery.at(-1);
    const at = { x: chart.x(timeS), y: chart.y(percent) + 15 };
    if (taken.every(({ x, y }) => Math.hypot(x - at.x, y - at.y) > 2 * LETTER_WIDTH)) {
      taken.push(at);
      chart.plot.append(svg("text", { ...at, class: "end strong halo" }, String(uav)));
    }
  }
}

function drawLongestNow({ waits, site }, times) {
  const points = waits.waited_s[0].map((_, column) => [
    columnEndS(waits, column),
    Math.max(...waits.waited_s.map((row) => row[column])),
  ]);
  const topS = 1.3 * Math.max(site.ideal_revisit_s, ...points.map(([, waitedS]) => waitedS));
  const chart = timeChart("longest-now", times, {
    height: 200,
    ys: [0, topS],
    yLabel: "longest wait, s",
  });
  for (const limit of waits.limits) {
    chart.level(limit.limit_s, { class: "mark bound" }, [limit.from_s, limit.to_s]);
  }
  chart.line(points, { class: "track waited" });
}

export function drawShift(report, times) {
  drawPlaces(report, times);
  drawBatteries(report, times);
  drawLongestNow(report, times);
}
