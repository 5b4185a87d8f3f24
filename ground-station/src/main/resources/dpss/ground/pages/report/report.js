// Wires up the report: the diagram, the slider that moves the map, and the waits.
import { drawDiagram } from "../drawing/diagram.js";
import { byId, pageData, quantity, svg } from "../common/dom.js";
import { drawProfile } from "../drawing/profile.js";
import { POSITION, Replay, TIME } from "./replay.js";
import { showShift } from "./shift.js";
import { showHeadline, showTables } from "./tables.js";
import { showLongestWaits, showWaitMap } from "./waits.js";

const PLAY_SECONDS = 30;
const LEAST_ZOOM_S = 5;

const report = pageData();
const slider = byId("time");
const sorties = report.shift?.sorties ?? [];
const wholeRun = [
  Math.min(report.waits.from_s, ...sorties.map((sortie) => sortie.from_s)),
  Math.max(1, report.waits.to_s, ...sorties.map((sortie) => sortie.to_s)),
];
const view = { times: wholeRun, chart: null, cursor: null, replay: null, player: null };

function diagramMarks({ site, verdict, entries }) {
  const marks = verdict.periods
    .slice(1)
    .map((period) => ({ time: period.from_s, label: period.cause.split(";")[0], kind: "fault" }));
  if (site.algorithm === "a") {
    marks.push({
      time: verdict.bound_s,
      label: `bound ${quantity(verdict.bound_s, "s")}`,
      kind: "bound",
    });
  }
  for (const period of verdict.periods.filter(
    (one) => one.settled_s > one.from_s && !one.impaired,
  )) {
    const word = period.segments.length ? "converged" : "gap covered";
    marks.push({
      time: period.settled_s,
      label: `${word} ${quantity(period.settled_s, "s")}`,
      kind: "converged",
    });
  }
  const notes = entries.filter((entry) => entry.kind === "note");
  return [...marks, ...notes.map((note) => ({ time: note.time_s, label: "note", kind: "bound" }))];
}

function showDiagram() {
  const tracks = report.uavs.flatMap(({ figures, runs }) =>
    runs
      .filter((run) => run[0].length > POSITION)
      .map((run) => ({
        uav: figures.uav,
        points: run.map((point) => [point[TIME], point[POSITION]]),
      })),
  );
  view.chart = drawDiagram(byId("diagram"), {
    site: report.site,
    times: view.times,
    periods: report.verdict.periods,
    tracks,
    reference: byId("show-engine").checked ? report.reference : [],
    owner: report.shift?.duties.some((duty) => duty.place !== duty.uav) ? "place" : "UAV",
    marks: diagramMarks(report),
    height: 400,
  });
  markFailures(view.chart);
  showWaitMap(report, view.times);
  showShift(report, view.times);
  byId("unzoom").disabled = view.times === wholeRun;
  showTime(slider.valueAsNumber);
}

function showTime(timeS) {
  slider.value = timeS;
  view.cursor?.remove();
  view.cursor = view.chart.line(
    view.chart.ys.map((y) => [timeS, y]),
    { class: "cursor" },
  );
  view.replay.show(timeS);
}

/** Zooms in on the moment at which a check failed. */
function showMoment({ time_s: timeS }) {
  const aroundS = report.site.ideal_revisit_s;
  view.times = [
    Math.max(Number(slider.min), timeS - aroundS),
    Math.min(Number(slider.max), timeS + aroundS),
  ];
  slider.value = timeS;
  showDiagram();
  byId("tracks").scrollIntoView();
}

function markFailures(chart) {
  for (const { name, moment } of report.verdict.checks.filter((check) => check.moment)) {
    chart.mark(moment.time_s, `${name} failed`, "fault");
    if (moment.position_m !== undefined) {
      const centre = { cx: chart.x(moment.time_s), cy: chart.y(moment.position_m) };
      chart.plot.append(svg("circle", { ...centre, r: 9, class: "failure" }));
    }
  }
}

function zoomOrSeek(down) {
  const fromS = view.chart.valueAt(down);
  const onRelease = (up) => {
    const toS = view.chart.valueAt(up);
    if (Math.abs(up.clientX - down.clientX) > 8 && Math.abs(toS - fromS) >= LEAST_ZOOM_S) {
      view.times = [Math.min(fromS, toS), Math.max(fromS, toS)];
      showDiagram();
    } else {
      showTime(toS);
    }
  };
  addEventListener("pointerup", onRelease, { once: true });
}

function playOrPause() {
  const [firstS, lastS] = [Number(slider.min), Number(slider.max)];
  const step = () => {
    showTime(Math.min(lastS, slider.valueAsNumber + (lastS - firstS) / PLAY_SECONDS / 25));
    if (slider.valueAsNumber >= lastS) {
      playOrPause();
    }
  };
  clearInterval(view.player);
  view.player = view.player ? null : setInterval(step, 40);
  if (view.player && slider.valueAsNumber >= lastS) {
    showTime(firstS);
  }
  byId("play").textContent = view.player ? "Pause" : "Play";
}

function drawAll() {
  view.replay = new Replay(report);
  showDiagram();
  showLongestWaits(report, report.verdict.converged_s);
  byId("ground").hidden = !report.site.field;
  if (report.site.field) {
    drawProfile(byId("profile"), report.site);
  }
}

const allRuns = report.uavs.flatMap(({ runs }) => runs);
slider.min = Math.min(0, ...allRuns.map((run) => run[0][TIME]));
slider.max = Math.max(1, ...allRuns.map((run) => run.at(-1)[TIME]));
slider.value = report.verdict.converged_s ?? 0;
slider.addEventListener("input", () => showTime(slider.valueAsNumber));
byId("diagram").addEventListener("pointerdown", zoomOrSeek);
byId("wait-map").addEventListener("pointerdown", zoomOrSeek);
byId("play").addEventListener("click", playOrPause);
byId("show-engine").addEventListener("change", showDiagram);
byId("unzoom").addEventListener("click", () => {
  view.times = wholeRun;
  showDiagram();
});
addEventListener("resize", drawAll);
showHeadline(report);
showTables(report, showMoment);
drawAll();
