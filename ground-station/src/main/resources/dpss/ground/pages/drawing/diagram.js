// Position against time: the picture of the paper. The report and the live page both draw it.
import { Chart } from "./chart.js";
import { svg, uavColour } from "../common/dom.js";

function drawSegments(chart, period) {
  const times = [period.from_s, period.to_s];
  period.segments.forEach((segment, rank) => {
    const fill = uavColour(period.uavs[rank]);
    chart.box(times, [segment.from_m, segment.to_m], { fill, class: "segment" });
  });
  const ends = [period.stretch.from_m, period.stretch.to_m];
  for (const boundary of [...ends, ...period.segments.slice(1).map((segment) => segment.from_m)]) {
    chart.line(
      times.map((time) => [time, boundary]),
      { class: "boundary" },
    );
  }
}

/** Names each segment of the last period that has any, so that no track is told by colour alone. */
function labelSegments(chart, periods, owner) {
  const period = periods.findLast((one) => one.segments.length && one.from_s < chart.xs[1]);
  period?.segments.forEach((segment, rank) => {
    const uav = period.uavs[rank];
    const y = chart.y((segment.from_m + segment.to_m) / 2) + 4;
    if (chart.y(segment.from_m) - chart.y(segment.to_m) > 10) {
      chart.root.append(
        svg(
          "text",
          { x: chart.right + 6, y, style: `fill:${uavColour(uav)}`, class: "strong" },
          `${owner} ${uav}`,
        ),
      );
    }
  });
}

/**
 * tracks and reference are lists of {uav, points}, a point being [time, position].
 * marks is a list of {time, label, kind}. owner is the word for what has a segment.
 */
export function drawDiagram(
  container,
  { site, times, periods, tracks, reference = [], owner = "UAV", marks, height },
) {
  const room = 0.02 * site.length_m;
  const chart = new Chart(container, {
    height,
    xs: times,
    ys: [-room, site.length_m + room],
    xLabel: "time, s",
    yLabel: "position along the perimeter, m",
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
