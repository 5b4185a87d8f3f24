// The map of the live page: each segment in the colour of its holder, and the aircraft as last heard.
import { byId } from "../common/dom.js";
import { SiteMap, wholeSite } from "../drawing/map.js";
import { showTiles } from "./tiles.js";

const MAP_HEIGHT = 400;

/** It has room for the site, and for wherever the aircraft are now. */
export function drawMap(site, { uavs, tiles }) {
  const fit = [...wholeSite(site), ...uavs.map((uav) => uav.point).filter(Boolean)];
  const map = new SiteMap(byId("map"), site, { height: MAP_HEIGHT, fit, legend: true });
  if (tiles) {
    showTiles(map, tiles);
  }
  return map;
}

/** Until a watch is under way, each segment has the colour of the UAV that will begin in it. */
function segmentsOf(site, { briefing: { places }, periods }) {
  const period = periods.at(-1);
  if (site.algorithm === "b" && period?.uavs.length) {
    return period.segments.map((segment, rank) => ({ ...segment, uav: period.uavs[rank] }));
  }
  return site.segments.map((segment, place) => {
    const { state, uav } = places[place] ?? { state: "held", uav: place };
    return {
      ...segment,
      uav: state === "held" ? uav : undefined,
      warning: state === "empty" ? `place ${place} empty` : undefined,
    };
  });
}

export function updateMap(map, news, uavs) {
  map.showSegments(segmentsOf(map.site, news));
  map.showUavs(uavs.filter((one) => one.point).map((one) => ({ ...one, stage: one.status.stage })));
}
