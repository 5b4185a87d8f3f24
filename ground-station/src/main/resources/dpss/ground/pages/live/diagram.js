// The diagram of the live page. It shows the recent past, and forgets what the monitor has.
import { byId } from "../common/dom.js";
import { drawDiagram } from "../drawing/diagram.js";

// A HIL run at full speed sends a status only every few of its seconds.
const MAX_BRIDGE_S = 8;

/** One for each unbroken spell of a UAV on patrol. */
function tracksOf(points) {
  const latest = new Map();
  const tracks = [];
  for (const { uav, time_s: timeS, position_m: positionM } of points) {
    if (!latest.has(uav) || timeS - latest.get(uav).points.at(-1)[0] >= MAX_BRIDGE_S) {
      latest.set(uav, { uav, points: [] });
      tracks.push(latest.get(uav));
    }
    latest.get(uav).points.push([timeS, positionM]);
  }
  return tracks;
}

export function showDiagram(site, points, { from_s: fromS, now_s: nowS, periods, convergence }) {
  const times = [fromS, nowS + Math.max(0.05 * (nowS - fromS), site.ideal_revisit_s / 2)];
  drawDiagram(byId("diagram"), {
    site,
    times,
    periods: periods.map((period, index) => ({
      ...period,
      to_s: periods[index + 1]?.from_s ?? times[1],
    })),
    tracks: tracksOf(points),
    marks: [
      { time: convergence.due_s, label: "due", kind: "bound" },
      { time: convergence.converged_s, label: "converged", kind: "converged" },
    ].filter(({ time }) => time !== undefined),
  });
}
