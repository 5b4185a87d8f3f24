// The live page: asks the monitor for news twice a second, and goes on ageing what it has if none come.
import { drawDiagram } from "./diagram.js";
import { byId, html } from "./dom.js";
import { SiteMap } from "./map.js";
import { callMonitor } from "./monitor-api.js";
import { offerTargets, showJournal, wireControls } from "./monitor-controls.js";
import { showFleet } from "./monitor-fleet.js";
import { showTiles } from "./tiles.js";

const POLL_MS = 400;
const REDRAW_MS = 250;
const MAX_POINTS = 60_000;
// A HIL run at full speed sends a status only every few of its seconds.
const MAX_BRIDGE_S = 8;
const PANEL_HEIGHT = 330;

const live = {
  site: null,
  tiles: null,
  map: null,
  news: null,
  newsAtMs: 0,
  points: [],
  trouble: null,
  notSent: null,
};

function drawLiveMap() {
  const alsoShow = live.news.uavs.filter((uav) => uav.point).map((uav) => uav.point);
  live.map = new SiteMap(byId("map"), live.site, { height: PANEL_HEIGHT, alsoShow });
  if (live.tiles) {
    showTiles(live.map, live.tiles);
  }
}

function take(news) {
  live.news = news;
  live.newsAtMs = performance.now();
  live.points = [...(news.site ? [] : live.points), ...news.points].slice(-MAX_POINTS);
  if (news.site) {
    live.site = news.site;
    live.tiles = news.tiles;
    byId("name").textContent = news.site.name;
    offerTargets(news.site);
  }
  const outOfView = ([x, y]) => x < 0 || y < 0 || x > live.map.width || y > live.map.height;
  if (news.site || news.uavs.some(({ point }) => point && outOfView(live.map.pixel(point)))) {
    drawLiveMap();
  }
  showGrowingDiagram();
  showJournal(news);
}

function showGrowingDiagram() {
  const { now_s: nowS, periods, outlook } = live.news;
  const latest = new Map();
  const tracks = [];
  for (const { uav, time_s: timeS, position_m: positionM } of live.points) {
    if (!(timeS - latest.get(uav)?.points.at(-1)[0] < MAX_BRIDGE_S)) {
      latest.set(uav, { uav, points: [] });
      tracks.push(latest.get(uav));
    }
    latest.get(uav).points.push([timeS, positionM]);
  }
  const fromS = live.points[0]?.time_s ?? nowS;
  const times = [fromS, Math.max(fromS + live.site.bound_s, nowS + 0.05 * (nowS - fromS))];
  const marks = [
    { time: outlook.due_s, label: "due", kind: "bound" },
    { time: outlook.converged_s, label: "converged", kind: "converged" },
  ];
  const open = periods.map((period, index) => ({
    ...period,
    to_s: periods[index + 1]?.from_s ?? times[1],
  }));
  drawDiagram(byId("diagram"), {
    site: live.site,
    times,
    periods: open,
    tracks,
    marks,
    height: PANEL_HEIGHT,
  });
}

function showLive() {
  const { news, trouble, notSent } = live;
  const connected = !trouble && news?.broker_up;
  byId("link").textContent = connected
    ? "✓ Connected"
    : `✗ ${trouble ?? "No broker; trying again"}`;
  byId("link").className = connected ? "banner good" : "banner bad";
  if (!news) {
    return;
  }
  const sinceS = (performance.now() - live.newsAtMs) / 1000;
  const uavs = news.uavs.map((uav) => ({
    ...uav,
    ageS: uav.age_s + sinceS,
    stale: !(uav.age_s + sinceS < news.silent_after_s),
  }));
  const period = news.periods.at(-1);
  const shared = live.site.algorithm === "b" && period;
  live.map.showSegments(
    shared ? period.segments : live.site.segments,
    shared ? period.uavs : live.site.segments.map((_, uav) => uav),
  );
  live.map.showUavs(uavs.filter((uav) => uav.point));
  showFleet(live.site, uavs);
  byId("convergence").textContent = news.outlook.text;
  byId("convergence").className = news.outlook.converged_s === undefined ? "banner" : "banner good";
  const alerts = [notSent, ...news.alerts].filter(Boolean);
  byId("alerts").replaceChildren(...alerts.map((alert) => html("li", {}, `⚠ ${alert}`)));
}

async function poll() {
  try {
    take(await callMonitor(`state?cursor=${live.news?.cursor ?? ""}`));
    live.trouble = null;
  } catch (error) {
    live.trouble =
      error.name === "Error" ? error.message : "No answer from the monitor; trying again";
  }
  showLive();
  setTimeout(poll, POLL_MS);
}

wireControls((failure) => {
  live.notSent = failure;
});
addEventListener("resize", () => {
  if (live.site) {
    drawLiveMap();
    showGrowingDiagram();
    showLive();
  }
});
setInterval(showLive, REDRAW_MS);
poll();
