// The report of a run or a flight. Its reader asks: was the perimeter watched, and was it safe?
import { byId, drawToFit, pageData } from "../common/dom.js";
import { isCrowd } from "../drawing/map.js";
import { drawProfile } from "../drawing/profile.js";
import { showDetails } from "./details.js";
import { MomentView } from "./moment.js";
import { Player } from "./player.js";
import { spanOf } from "./runs.js";
import { drawShift } from "./shift.js";
import { showSummary } from "./summary.js";
import { drawTracks } from "./tracks.js";
import { drawLongestWaits, WaitMap } from "./waits.js";

const report = pageData();
const { site, verdict, waits, shift } = report;
const waitMap = new WaitMap(report);
let momentView;

/** From the start command to the last landing. A log may go on for long before and after. */
function wholeRun() {
  const sorties = shift?.sorties ?? [];
  const [firstS, lastS] = shift ? [0, 1] : spanOf(report.uavs.flatMap(({ runs }) => runs));
  return [
    Math.min(firstS, waits.from_s, ...sorties.map((sortie) => sortie.from_s)),
    Math.max(lastS, waits.to_s, ...sorties.map((sortie) => sortie.to_s)),
  ];
}

function drawTimes(times) {
  waitMap.draw(times);
  if (shift) {
    drawShift(report, times);
  }
  return drawTracks(report, times, { withEngine: byId("show-engine").checked });
}

const player = new Player({
  wholeRun: wholeRun(),
  timeS: shift ? 0 : (verdict.converged_s ?? 0),
  drawTimes,
  showMoment: (timeS) => momentView.show(timeS),
});
const zoomToFailure = (timeS) => player.zoomTo(timeS, 2 * site.ideal_revisit_s);

showSummary(report, zoomToFailure);
showDetails(report, zoomToFailure);
byId("shift").hidden = !shift;
byId("ground").hidden = !site.field;
// The engine's ideal vehicles draw ahead of real ones, which clutters a whole flight or a crowd.
byId("show-engine").checked = !shift && !isCrowd(site);
byId("show-engine").addEventListener("change", () => player.draw());
drawToFit(() => {
  momentView = new MomentView(report);
  player.draw();
  drawLongestWaits(report);
  if (site.field) {
    drawProfile(byId("profile"), site);
  }
});
