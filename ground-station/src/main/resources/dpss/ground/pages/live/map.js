// The map of the live page: each segment in the colour of its holder, and a shape for each activity.
import { byId, svg, uavColour } from "../common/dom.js";
import { SiteMap } from "../drawing/map.js";
import { showTiles } from "./tiles.js";

const MAP_HEIGHT = 400;
const CROWD = 16;
const ON_PAD_M = 15;
const ON_THE_GROUND = ["unfit", "waiting", "ready", "landed"];
const SHAPES = {
  patrol: { label: "on patrol", tag: "circle", size: { r: 13 } },
  transit: { label: "in transit", tag: "polygon", size: { points: "0,-17 17,0 0,17 -17,0" } },
  piloted: { label: "piloted", tag: "polygon", size: { points: "0,-22 19,11 -19,11" } },
  ground: { label: "down", tag: "rect", size: { x: -11, y: -11, width: 22, height: 22 } },
};

function shapeOf(activity) {
  if (ON_THE_GROUND.includes(activity)) {
    return "ground";
  }
  return { "on-patrol": "patrol", holding: "patrol", piloted: "piloted" }[activity] ?? "transit";
}

function outline(shape, fill) {
  return svg(SHAPES[shape].tag, { ...SHAPES[shape].size, fill, class: "shape" });
}

function legend() {
  const entries = Object.keys(SHAPES).map((shape, index) =>
    svg(
      "g",
      { transform: `translate(${16 + 100 * index} 16)` },
      svg("g", { transform: "scale(0.5)" }, outline(shape, "#333")),
      svg("text", { x: 12, y: 4, class: "halo" }, SHAPES[shape].label),
    ),
  );
  return svg("g", {}, entries);
}

export class LiveMap extends SiteMap {
  constructor(site, tiles, uavs) {
    const alsoShow = uavs.filter((uav) => uav.point).map((uav) => uav.point);
    super(byId("map"), site, { height: MAP_HEIGHT, alsoShow });
    this.gaps = svg("g");
    this.uavs.before(this.gaps, legend());
    if (tiles) {
      showTiles(this, tiles);
    }
  }

  covers(point) {
    const [x, y] = this.pixel(point);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** Until a watch is under way, each segment has the colour of the UAV that will begin in it. */
  showHolders(places, period) {
    const { segments, algorithm } = this.site;
    if (algorithm === "b" && period?.uavs.length) {
      this.showSegments(period.segments, period.uavs);
      return;
    }
    const holders = segments.map((_, place) => places[place]?.uav ?? place);
    this.showSegments(segments, holders);
    const lines = this.segments.querySelectorAll(".map-segment");
    const unwatched = places.filter(({ state }) => state !== "held");
    unwatched.forEach(({ place }) => lines[place].classList.add("unwatched"));
    const labels = unwatched
      .filter(({ state }) => state === "empty")
      .map(({ place }) => {
        const [x, y] = this.pixel(
          this.pointAt((segments[place].from_m + segments[place].to_m) / 2),
        );
        const words = segments.length > CROWD ? "✗" : `✗ place ${place} empty`;
        return svg("text", { x, y: y + 5, class: "gap middle halo" }, words);
      });
    this.gaps.replaceChildren(...labels);
  }

  /** An aircraft on its pad is left to the pad's own mark. A stale one is hollow and dashed. */
  showAircraft(uavs) {
    const scale = uavs.length > CROWD ? 0.7 : 1;
    const markers = uavs
      .filter((one) => one.point && !this.onItsPad(one))
      .map(({ uav, point, stale, activity }) => {
        const [x, y] = this.pixel(point);
        const shape = shapeOf(activity);
        const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${scale})`;
        return svg(
          "g",
          { transform, class: `uav ${shape}${stale ? " stale" : ""}`, "data-uav": uav },
          outline(shape, uavColour(uav)),
          svg("text", { y: 5, class: "middle" }, stale ? `${uav}?` : String(uav)),
        );
      });
    this.uavs.replaceChildren(...markers);
  }

  onItsPad({ uav, point, activity }) {
    const pad = this.site.field?.pads[uav];
    const near = pad && Math.hypot(pad[0] - point[0], pad[1] - point[1]) < ON_PAD_M;
    return near && ON_THE_GROUND.includes(activity);
  }
}
