// The perimeter from above, north up, with the ground, the pads, the segments and the UAVs.
// A point is [east, north] in metres from the perimeter's first point.
import { svg } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { uavColour } from "../common/parts.js";
import { hillshadeImage } from "./hillshade.js";
import { marker, markerLegend, shapeOf, spreadOut } from "./markers.js";
import { pathThrough, roundStep } from "./shapes.js";

const MARGIN_PIXELS = 44;
const HALF_LABEL_PIXELS = 34;
const PAD_PIXELS = 7;
const ON_PAD_M = 15;

const LEAST_CROWD = 12;
const CROWD_HEIGHT = 640;
const CROWD_SCALE = 0.85;

/** With this many aircraft, drawings are taller, their marks smaller and their labels fewer. */
export function isCrowd(site) {
  return site.layers_m.length >= LEAST_CROWD;
}

function extentOf(points, axis) {
  return points.reduce(
    ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
    [Infinity, -Infinity],
  );
}

export class SiteMap {
  /** fit lists the points that must be in view. With legend it explains the aircraft's shapes. */
  constructor(container, site, { height, fit = wholeSite(site), legend = false }) {
    this.site = site;
    this.crowded = isCrowd(site);
    this.width = Math.max(280, container.clientWidth);
    this.height = this.crowded ? Math.max(height, CROWD_HEIGHT) : height;
    const [west, east] = extentOf(fit, 0);
    const [south, north] = extentOf(fit, 1);
    this.centre = [(west + east) / 2, (south + north) / 2];
    this.pixelsPerM = Math.min(
      (this.width - 2 * MARGIN_PIXELS) / Math.max(1, east - west),
      (this.height - 2 * MARGIN_PIXELS) / Math.max(1, north - south),
    );
    const hillshade = site.field?.hillshade;
    this.background = svg("g", {}, hillshade ? hillshadeImage(this, hillshade) : null);
    this.segments = svg("g");
    this.uavs = svg("g");
    this.shownSegments = "";
    const viewBox = `0 0 ${this.width} ${this.height}`;
    container.replaceChildren(
      svg(
        "svg",
        { viewBox, class: this.crowded ? "map crowded" : "map", role: "img", "aria-label": "Map" },
        this.background,
        svg("path", { d: this.pathOf(site.path), class: "outline" }),
        site.field ? this.#launchSite(site.field) : null,
        this.segments,
        this.#scaleBar(),
        legend ? markerLegend() : null,
        this.uavs,
      ),
    );
  }

  pixel([east, north]) {
    return [
      this.width / 2 + (east - this.centre[0]) * this.pixelsPerM,
      this.height / 2 - (north - this.centre[1]) * this.pixelsPerM,
    ];
  }

  covers(point) {
    const [x, y] = this.pixel(point);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  pathOf(points) {
    return pathThrough(points.map((point) => this.pixel(point)));
  }

  /** The point at a position along the perimeter. */
  pointAt(positionM) {
    const last = this.site.path.length - 1;
    const index = Math.round((positionM / this.site.length_m) * last);
    return this.site.path[Math.min(last, Math.max(0, index))];
  }

  /**
   * Each is {from_m, to_m, uav, warning}. It has the colour of its UAV, or is dotted if uav is
   * undefined because nobody watches it. A warning is written on it.
   */
  showSegments(segments) {
    const description = JSON.stringify(segments);
    if (description === this.shownSegments) {
      return;
    }
    this.shownSegments = description;
    const endsM = segments.map((segment) => segment.from_m);
    const lastM = segments.at(-1)?.to_m;
    const meetsTheFirst = this.site.closed && endsM[0] === 0 && lastM > this.site.length_m - 1;
    if (lastM !== undefined && !meetsTheFirst) {
      endsM.push(lastM);
    }
    this.segments.replaceChildren(
      ...segments.map((segment) => this.#segmentLine(segment)),
      ...endsM.map((positionM) => this.#segmentEnd(positionM)),
      ...segments.filter(({ warning }) => warning).map((segment) => this.#warning(segment)),
    );
  }

  /** Each is {uav, point, stage, stale}. One that stands on its pad is left to the pad's mark. */
  showUavs(uavs) {
    const scale = this.crowded ? CROWD_SCALE : 1;
    const shown = uavs.filter((one) => !this.#onItsPad(one));
    const pixels = spreadOut(
      shown.map((one) => this.pixel(one.point)),
      scale,
    );
    this.uavs.replaceChildren(...shown.map((one, index) => marker(one, pixels[index], scale)));
  }

  #onItsPad({ uav, point, stage }) {
    const pad = this.site.field?.pads[uav];
    const near = pad && Math.hypot(pad[0] - point[0], pad[1] - point[1]) < ON_PAD_M;
    return near && shapeOf(stage) === "ground";
  }

  /** The pads, and the way from each to where its UAV begins the patrol. */
  #launchSite({ pads, ways_out: waysOut }) {
    const ways = waysOut.map((way, uav) =>
      svg("path", { d: this.pathOf(way), class: "way", stroke: uavColour(uav) }),
    );
    const squares = pads.map((pad, uav) => {
      const [x, y] = this.pixel(pad).map((middle) => middle - PAD_PIXELS / 2);
      const square = { x, y, width: PAD_PIXELS, height: PAD_PIXELS, fill: uavColour(uav) };
      return svg("rect", { ...square, class: "pad" }, svg("title", {}, `Pad ${uav}`));
    });
    return [ways, squares];
  }

  #segmentLine({ from_m: fromM, to_m: toM, uav }) {
    const within = this.site.path.filter(([, , positionM]) => positionM > fromM && positionM < toM);
    const d = this.pathOf([this.pointAt(fromM), ...within, this.pointAt(toM)]);
    return uav === undefined
      ? svg("path", { d, class: "map-segment unwatched" })
      : svg("path", { d, class: "map-segment", stroke: uavColour(uav) });
  }

  #segmentEnd(positionM) {
    const [x, y] = this.pixel(this.pointAt(positionM));
    const dot = svg("circle", { cx: x, cy: y, r: this.crowded ? 2.5 : 4, class: "segment-end" });
    if (this.crowded) {
      return dot;
    }
    const place = this.#beside(positionM);
    return svg(
      "g",
      {},
      dot,
      svg("text", { ...place, class: "middle halo" }, quantity(positionM, "m")),
    );
  }

  /** A place for a label beside the perimeter, on the side away from the middle of the map. */
  #beside(positionM) {
    const [x, y] = this.pixel(this.pointAt(positionM));
    const stepM = 12 / this.pixelsPerM;
    const [fromX, fromY] = this.pixel(this.pointAt(positionM - stepM));
    const [toX, toY] = this.pixel(this.pointAt(positionM + stepM));
    const outward = (toY - fromY) * (x - this.width / 2) + (fromX - toX) * (y - this.height / 2);
    const across = Math.atan2(fromX - toX, toY - fromY) + (outward < -1 ? Math.PI : 0);
    const labelX = x + 42 * Math.cos(across);
    const insideX = Math.min(this.width - HALF_LABEL_PIXELS, Math.max(HALF_LABEL_PIXELS, labelX));
    // One that the map's edge pushes back goes above its point, where it covers nothing.
    return { x: insideX, y: insideX === labelX ? y + 4 + 23 * Math.sin(across) : y - 12 };
  }

  #warning({ from_m: fromM, to_m: toM, warning }) {
    const [x, y] = this.pixel(this.pointAt((fromM + toM) / 2));
    const words = this.crowded ? "✗" : `✗ ${warning}`;
    return svg("text", { x, y, dy: "0.35em", class: "gap middle halo" }, words);
  }

  #scaleBar() {
    const lengthM = roundStep(this.width / this.pixelsPerM, 9);
    const y = this.height - 10;
    return [
      svg("path", { d: `M10 ${y - 5}v5h${lengthM * this.pixelsPerM}v-5`, class: "frame" }),
      svg("text", { x: 16, y: y - 6, class: "halo" }, quantity(lengthM, "m")),
      svg("text", { x: this.width - 10, y: y, class: "end halo" }, "↑ N"),
    ];
  }
}

/** The perimeter and the pads. */
export function wholeSite(site) {
  return [...site.path, ...(site.field?.pads ?? [])];
}
