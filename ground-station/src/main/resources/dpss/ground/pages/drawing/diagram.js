// Position against time: the picture of the paper. The report and the live page both draw it.
import { uavColour } from "../common/parts.js";
import { Chart, SIDE_LABEL_PIXELS } from "./chart.js";

const LEAST_HEIGHT = 330;
const AXES_HEIGHT = 110;
const MOST_MARK_ROWS = 3;
// Enough for a label beside each segment.
const HEIGHT_PER_SEGMENT = 15;

/** Every other segment is shaded. */
function drawSegments(chart, { from_s: fromS, to_s: toS, segments, stretch }) {
  const times = [fromS, toS];
  const isShaded = (one) =>
    Math.round((one.from_m - stretch.from_m) / (one.to_m - one.from_m)) % 2 === 0;
  for (const segment of segments.filter(isShaded)) {
    chart.box(times, [segment.from_m, segment.to_m], { class: "segment" });
  }
  const starts = segments.map((segment) => segment.from_m);
  for (const boundaryM of new Set([stretch.from_m, ...starts, stretch.to_m])) {
    chart.level(boundaryM, { class: "boundary" }, times);
  }
}

/** Names each segment of the last period that has any, so that no track is told by colour alone. */
function labelSegments(chart, periods, owner) {
  const period = periods.findLast((one) => one.segments.length && one.from_s < chart.xs[1]);
  period?.segments.forEach((segment, rank) => {
    if (chart.y(segment.from_m) - chart.y(segment.to_m) >= SIDE_LABEL_PIXELS) {
      chart.sideLabel((segment.from_m + segment.to_m) / 2, `${owner} ${period.uavs[rank]}`);
    }
  });
}

/**
 * tracks and reference are lists of {uav, points}, a point being [time, position].
 * marks is a list of {time, label, kind}. owner is the word for what has a segment.
 */
export function drawDiagram(
  container,
  { site, times, periods, tracks, reference = [], owner = "UAV", marks },
) {
  const roomM = 0.02 * site.length_m;
  const chart = new Chart(container, {
    height: Math.max(LEAST_HEIGHT, AXES_HEIGHT + HEIGHT_PER_SEGMENT * site.segments.length),
    xs: times,
    ys: [-roomM, site.length_m + roomM],
    xLabel: "time, s",
    yLabel: "position along the perimeter, m",
    markRows: Math.min(MOST_MARK_ROWS, Math.max(1, marks.length)),
  });
  periods.forEach((period) => drawSegments(chart, period));
  reference.forEach(({ points }) => chart.line(points, { class: "engine" }));
  for (const { uav, points } of tracks) {
    chart.line(points, { class: "track", stroke: uavColour(uav), "data-uav": uav });
  }
  labelSegments(chart, periods, owner);
  marks.forEach(({ time, label, kind }) => chart.mark(time, label, kind));
  return chart;
}
