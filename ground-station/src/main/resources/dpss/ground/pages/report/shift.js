// The timeline of a flight: who held each place, the batteries, and the longest wait.
import { Chart } from "../drawing/chart.js";
import { byId, svg, uavColour } from "../common/dom.js";

const ROW_HEIGHT = 26;
const LABEL_WIDTH = 16;

function timeChart(id, times, { height, ys, yLabel }) {
  return new Chart(byId(id), { height, xs: times, ys, xLabel: "time, s", yLabel });
}

function label(chart, { uav, from_s: fromS, to_s: toS }, y, attributes) {
  const [left, right] = [Math.max(fromS, chart.xs[0]), Math.min(toS, chart.xs[1])];
  if (chart.x(right) - chart.x(left) > LABEL_WIDTH) {
    const place = { x: chart.x((left + right) / 2), y: chart.y(y) + 4 };
    chart.plot.append(svg("text", { ...place, ...attributes }, String(uav)));
  }
}

/** An empty place shows the red ground behind the bars. */
function showPlaces({ shift, site, waits }, times) {
  const places = Math.max(site.segments.length, ...shift.duties.map((duty) => duty.place + 1));
  const chart = timeChart("places", times, {
    height: 68 + Math.min(420, Math.max(2, places) * ROW_HEIGHT),
    ys: [-0.5, places - 0.5],
    yLabel: "place",
  });
  // The places are whole numbers, whatever steps an axis of this height would take.
  chart.root.querySelectorAll("text.end").forEach((tick) => tick.remove());
  for (let place = 0; place < places; place += Math.ceil(places / 20)) {
    const at = { x: chart.left - 6, y: chart.y(place) + 4, class: "end" };
    chart.root.append(svg("text", at, String(place)));
  }
  site.segments.forEach((_, place) =>
    chart.box([0, Math.max(0, waits.to_s)], [place - 0.4, place + 0.4], { class: "unmanned" }),
  );
  for (const duty of shift.duties) {
    const rows = [duty.place - 0.4, duty.place + 0.4];
    chart.box([duty.from_s, duty.to_s], rows, { fill: uavColour(duty.uav) });
    label(chart, duty, duty.place, { class: "middle strong on-bar" });
  }
}

function showBatteries({ shift }, times) {
  const chart = timeChart("batteries", times, { height: 220, ys: [0, 105], yLabel: "battery, %" });
  chart.line(
    times.map((time) => [time, shift.reserve_percent]),
    { class: "mark bound" },
  );
  for (const { uav, battery } of shift.sorties) {
    chart.line(battery, { class: "track", stroke: uavColour(uav), "data-uav": uav });
  }
}

function showLongestNow({ waits, site }, times) {
  const columns = waits.waited_s[0].length;
  const points = waits.waited_s[0].map((_, column) => [
    waits.from_s + ((column + 1) * (waits.to_s - waits.from_s)) / columns,
    Math.max(...waits.waited_s.map((row) => row[column])),
  ]);
  const topS = 1.3 * Math.max(site.ideal_revisit_s, ...points.map(([, waitedS]) => waitedS));
  const chart = timeChart("longest-now", times, {
    height: 200,
    ys: [0, topS],
    yLabel: "longest wait, s",
  });
  chart.line(
    waits.limits.flatMap((limit) => [
      [limit.from_s, limit.limit_s],
      [limit.to_s, limit.limit_s],
    ]),
    { class: "mark fault" },
  );
  chart.line(points, { class: "track waited" });
}

export function showShift(report, times) {
  byId("shift").hidden = !report.shift;
  if (report.shift) {
    showPlaces(report, times);
    showBatteries(report, times);
    showLongestNow(report, times);
  }
}
