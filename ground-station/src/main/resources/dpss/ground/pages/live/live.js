// The live page. Its reader asks: is the perimeter being watched, and what must I do next?
// It asks the monitor for news twice a second, and goes on ageing what it has if none come.
import { byId, drawToFit } from "../common/dom.js";
import { setText } from "../common/update.js";
import { callMonitor } from "./api.js";
import { showAlerts, showBriefing, showHeadline } from "./briefing.js";
import { dismissQuestion, lastFailure, updateControls, wireControls } from "./controls.js";
import { showDiagram } from "./diagram.js";
import { showFleet } from "./fleet.js";
import { showJournal } from "./journal.js";
import { drawMap, updateMap } from "./live-map.js";
import { soundSiren, wireSiren } from "./siren.js";

const POLL_MS = 400;
const DIAGRAM_MS = 1000;

const live = {
  site: null,
  map: null,
  news: null,
  newsAtMs: 0,
  diagramAtMs: -Infinity,
  points: [],
  arming: [],
  trouble: null,
};

function drawTracks() {
  live.diagramAtMs = performance.now();
  showDiagram(live.site, live.points, live.news);
}

function warnOfLaunches(launches) {
  const arming = launches.filter(({ level }) => level === "alarm").map(({ key }) => key);
  if (arming.some((key) => !live.arming.includes(key))) {
    dismissQuestion();
  }
  live.arming = arming;
  soundSiren(arming.length > 0);
  document.title = arming.length > 0 ? "⚠ STAND CLEAR" : `${live.site.name} – dpss monitor`;
}

function take(news) {
  live.news = news;
  live.newsAtMs = performance.now();
  const kept = news.site ? [] : live.points.filter((point) => point.time_s >= news.from_s);
  live.points = kept.concat(news.points);
  if (news.site) {
    live.site = news.site;
    byId("name").textContent = news.site.name;
  }
  if (news.site || news.uavs.some(({ point }) => point && !live.map.covers(point))) {
    live.map = drawMap(live.site, news);
  }
  if (news.site || live.newsAtMs - live.diagramAtMs > DIAGRAM_MS) {
    drawTracks();
  }
  updateControls(news);
  warnOfLaunches(news.briefing.launches);
  showBriefing(news.briefing);
  showJournal(news);
}

function showLink() {
  const connected = !live.trouble && live.news.broker_up;
  const trouble = live.trouble ?? "No broker; trying again";
  setText(byId("link"), connected ? "✓ Connected" : `✗ ${trouble}`);
  byId("link").className = connected ? "banner good" : "banner bad";
  document.body.classList.toggle("outdated", live.trouble !== null);
  if (live.trouble) {
    showHeadline({
      level: "alarm",
      text: "This page is out of date. The aircraft go on without it",
    });
    soundSiren(false);
  }
}

function showAgeing() {
  const { news } = live;
  const sinceS = (performance.now() - live.newsAtMs) / 1000;
  const uavs = news.uavs.map((uav) => ({
    ...uav,
    ageS: uav.age_s + sinceS,
    stale: !uav.status || uav.age_s + sinceS >= news.silent_after_s,
  }));
  updateMap(live.map, news, uavs);
  showFleet(live.site, uavs);
  setText(byId("convergence"), news.convergence.text);
  byId("convergence").hidden = !news.convergence.text;
  byId("convergence").classList.toggle("good", news.convergence.converged_s !== undefined);
  showAlerts([lastFailure(), ...news.alerts].filter(Boolean));
}

async function poll() {
  try {
    take(await callMonitor(`state?cursor=${live.news?.cursor ?? ""}`));
    live.trouble = null;
  } catch (error) {
    live.trouble =
      error.name === "Error" ? error.message : "No answer from the monitor; trying again";
  }
  setTimeout(poll, POLL_MS);
  showLink();
  if (live.map) {
    showAgeing();
  }
}

wireControls();
wireSiren();
drawToFit(() => {
  if (live.map) {
    live.map = drawMap(live.site, live.news);
    drawTracks();
    showAgeing();
  }
});
poll();
