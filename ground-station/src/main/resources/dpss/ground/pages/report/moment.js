// One moment of the run: the map, and what each UAV was doing.
import { byId } from "../common/dom.js";
import { describeBelief, quantity } from "../common/format.js";
import { table, uavChip } from "../common/parts.js";
import { setText } from "../common/update.js";
import { SiteMap, wholeSite } from "../drawing/map.js";
import { pointsOffPath, stateAt } from "./runs.js";

const STAGE_WORDS = {
  preflight: "in preflight",
  waiting: "waiting",
  "taking-off": "taking off",
  joining: "flying out",
  patrol: "off the line",
  hold: "on hold",
  returning: "flying home",
  landing: "landing",
  landed: "landed",
  released: "piloted",
};
const DIRECTION_WORDS = { 1: "patrols onward", "-1": "patrols back" };

function describeDoing({ stage, direction }) {
  if (stage === undefined) {
    return "no position";
  }
  return (stage === "patrol" && DIRECTION_WORDS[direction]) || STAGE_WORDS[stage];
}

/** Each segment with the aircraft that held it then, if any did. */
function segmentsAt({ site, shift, verdict: { periods } }, timeS) {
  const period = periods.findLast((one) => one.from_s <= timeS) ?? periods[0];
  if (site.algorithm === "b") {
    return period.segments.map((segment, rank) => ({ ...segment, uav: period.uavs[rank] }));
  }
  const duties = shift?.duties.filter((duty) => duty.from_s <= timeS && timeS <= duty.to_s);
  return site.segments.map((segment, place) => ({
    ...segment,
    uav: duties
      ? duties.findLast((duty) => duty.place === place)?.uav
      : period.uavs.find((uav) => uav === place),
  }));
}

export class MomentView {
  constructor(report) {
    const { site, uavs } = report;
    this.report = report;
    const fit = [...wholeSite(site), ...uavs.flatMap(({ runs }) => pointsOffPath(runs))];
    this.map = new SiteMap(byId("map"), site, { height: 380, fit, legend: Boolean(report.shift) });
    // The cells that change. They are filled in place, as a new table for each frame is too slow.
    this.columns = {
      Doing: describeDoing,
      Position: ({ positionM }) => quantity(positionM, "m"),
      Height: ({ altitudeM }) => quantity(altitudeM, "m"),
      ...(site.algorithm === "b" && {
        "Believes itself": ({ belief, point }) => describeBelief(point && belief),
      }),
    };
    const blanks = Object.fromEntries(Object.keys(this.columns).map((name) => [name, () => ""]));
    const list = table(uavs, { UAV: ({ figures }) => uavChip(figures.uav), ...blanks });
    this.rows = list.tBodies[0].rows;
    byId("now").replaceChildren(list);
  }

  show(timeS) {
    const states = this.report.uavs.map(({ figures, runs, beliefs }) => ({
      uav: figures.uav,
      belief: beliefs.findLast((belief) => belief.time_s <= timeS)?.estimate,
      ...stateAt(runs, timeS),
    }));
    this.map.showSegments(segmentsAt(this.report, timeS));
    this.map.showUavs(states.filter(({ point }) => point));
    states.forEach((state, row) =>
      Object.values(this.columns).forEach((describe, column) =>
        setText(this.rows[row].cells[column + 1], describe(state)),
      ),
    );
  }
}
