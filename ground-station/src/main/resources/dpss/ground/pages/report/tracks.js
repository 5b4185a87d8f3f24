// The report's diagram: the tracks, with a mark for each fault, failed check and note.
import { byId, svg } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { drawDiagram } from "../drawing/diagram.js";
import { linesAlongPath } from "./runs.js";

// Between turns, a track has at most this many points across the diagram.
const POINTS_ACROSS = 500;

/** The gravest first, because the last lose their labels where many stand together. */
function marksOf({ site, verdict, events }, failures) {
  const failed = failures.map(({ name, moment }) => ({
    time: moment.time_s,
    label: `✗ ${name}`,
    kind: "fault",
  }));
  const faults = verdict.periods
    .slice(1)
    .map((period) => ({ time: period.from_s, label: period.cause.split(";")[0], kind: "fault" }));
  const bound = {
    time: verdict.bound_s,
    label: `bound ${quantity(verdict.bound_s, "s")}`,
    kind: "bound",
  };
  const settled = verdict.periods
    .filter((period) => period.settled_s > period.from_s && !period.impaired)
    .map(({ settled_s: settledS, segments }) => ({
      time: settledS,
      label: `${segments.length ? "converged" : "gap covered"} ${quantity(settledS, "s")}`,
      kind: "converged",
    }));
  const notes = events.entries
    .filter((entry) => entry.kind === "note")
    .map((note) => ({ time: note.time_s, label: "note", kind: "bound" }));
  return [...failed, ...faults, ...(site.algorithm === "a" ? [bound] : []), ...settled, ...notes];
}

export function drawTracks(report, times, { withEngine }) {
  const stepS = (times[1] - times[0]) / POINTS_ACROSS;
  const failures = report.verdict.checks.filter((check) => check.moment);
  const chart = drawDiagram(byId("diagram"), {
    site: report.site,
    times,
    periods: report.verdict.periods,
    tracks: report.uavs.flatMap(({ figures, runs }) =>
      linesAlongPath(runs, times, stepS).map((points) => ({ uav: figures.uav, points })),
    ),
    reference: withEngine ? report.reference : [],
    owner: report.shift?.duties.some((duty) => duty.place !== duty.uav) ? "place" : "UAV",
    marks: marksOf(report, failures),
  });
  for (const { moment } of failures.filter((check) => check.moment.position_m !== undefined)) {
    const centre = { cx: chart.x(moment.time_s), cy: chart.y(moment.position_m) };
    chart.plot.append(svg("circle", { ...centre, r: 9, class: "failure" }));
  }
  return chart;
}
