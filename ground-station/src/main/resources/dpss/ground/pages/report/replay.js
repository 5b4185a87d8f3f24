// The map at the time of the slider, and what each UAV was doing then.
import { describeBelief } from "../common/belief.js";
import { byId, quantity, table, uavChip } from "../common/dom.js";
import { SiteMap } from "../drawing/map.js";

// The places of the values in a point of a track.
export const TIME = 0;
export const EAST = 1;
export const NORTH = 2;
export const ALTITUDE = 3;
export const POSITION = 4;
export const DIRECTION = 5;

function pointAt(runs, timeS) {
  const run = runs.find((points) => points[0][TIME] <= timeS && timeS <= points.at(-1)[TIME] + 0.2);
  const next = run?.findIndex((point) => point[TIME] > timeS) ?? 0;
  if (next <= 0) {
    return run?.at(-1);
  }
  const [before, after] = [run[next - 1], run[next]];
  const share = (timeS - before[TIME]) / (after[TIME] - before[TIME]);
  return before.map((value, index) =>
    index === DIRECTION ? value : value + share * (after[index] - value),
  );
}

export class Replay {
  constructor(data) {
    this.data = data;
    const offPath = data.uavs.flatMap(({ runs }) =>
      runs.filter((run) => run[0].length <= POSITION).flat(),
    );
    const alsoShow = offPath.map((point) => [point[EAST], point[NORTH]]);
    this.map = new SiteMap(byId("map"), data.site, { height: 340, alsoShow });
  }

  show(timeS) {
    const { site, uavs, verdict } = this.data;
    const period = verdict.periods.findLast((one) => one.from_s <= timeS) ?? verdict.periods[0];
    const present = uavs
      .map(({ figures, runs, beliefs }) => ({
        uav: figures.uav,
        at: pointAt(runs, timeS),
        beliefs,
      }))
      .filter(({ at }) => at);
    const ownSegments = period.segments.length > 0 || site.algorithm === "b";
    this.map.showSegments(
      ownSegments ? period.segments : period.uavs.map((uav) => site.segments[uav]),
      period.uavs,
    );
    this.map.showUavs(present.map(({ uav, at }) => ({ uav, point: [at[EAST], at[NORTH]] })));
    const learns = site.algorithm === "b";
    const rows = present.map(({ uav, at, beliefs }) => [
      uavChip(uav),
      quantity(at[POSITION], "m"),
      { 1: "onward", "-1": "back" }[at[DIRECTION]] ?? "not on patrol",
      quantity(at[ALTITUDE], "m"),
      ...(learns
        ? [describeBelief(beliefs.findLast((belief) => belief.time_s <= timeS)?.estimate)]
        : []),
    ]);
    byId("now").replaceChildren(
      table(["UAV", "Position", "Heading", "Height", ...(learns ? ["Believes itself"] : [])], rows),
    );
    byId("clock").textContent = quantity(timeS, "s");
  }
}
