// The perimeter from above, north up, with the ground, the pads, the segments and the UAVs.
import { pathOf, roundStep } from "./chart.js";
import { quantity, svg, uavColour } from "../common/dom.js";
import { hillshadeImage } from "./hillshade.js";

const MAP_MARGIN = 44;
const PAD_PIXELS = 7;

export class SiteMap {
  /** alsoShow lists [east, north] points that must be in view too. */
  constructor(container, site, { height, alsoShow = [] }) {
    this.site = site;
    this.width = Math.max(280, container.clientWidth);
    this.height = height;
    const extent = (axis) =>
      [...site.path, ...(site.field?.pads ?? []), ...alsoShow].reduce(
        ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
        [Infinity, -Infinity],
      );
    const [west, east] = extent(0);
    const [south, north] = extent(1);
    this.centre = [(west + east) / 2, (south + north) / 2];
    this.pixelsPerM = Math.min(
      (this.width - 2 * MAP_MARGIN) / Math.max(1, east - west),
      (height - 2 * MAP_MARGIN) / Math.max(1, north - south),
    );
    const hillshade = site.field?.hillshade;
    this.background = svg("g", {}, hillshade ? hillshadeImage(this, hillshade) : null);
    this.segments = svg("g");
    this.uavs = svg("g");
    const outline = svg("path", { d: this.pathOf(site.path), class: "outline" });
    const attributes = {
      viewBox: `0 0 ${this.width} ${height}`,
      class: "map",
      role: "img",
      "aria-label": "Map",
    };
    container.replaceChildren(
      svg(
        "svg",
        attributes,
        [this.background, outline, this.segments],
        site.field ? this.launchSite(site.field) : null,
        [this.scaleBar(), this.uavs],
      ),
    );
  }

  /** The pads, and the way from each to where its UAV begins the patrol. */
  launchSite({ pads, ways_out: waysOut }) {
    const ways = waysOut.map((way, uav) =>
      svg("path", { d: this.pathOf(way), class: "way", stroke: uavColour(uav) }),
    );
    const squares = pads.map((pad, uav) => {
      const [x, y] = this.pixel(pad).map((middle) => middle - PAD_PIXELS / 2);
      const square = { x, y, width: PAD_PIXELS, height: PAD_PIXELS, fill: uavColour(uav) };
      return svg("rect", { ...square, class: "pad" }, svg("title", {}, `Pad ${uav}`));
    });
    return svg("g", {}, ways, squares);
  }

  pixel([east, north]) {
    return [
      this.width / 2 + (east - this.centre[0]) * this.pixelsPerM,
      this.height / 2 - (north - this.centre[1]) * this.pixelsPerM,
    ];
  }

  pathOf(points) {
    return pathOf(points.map((point) => this.pixel(point)));
  }

  pointAt(positionM) {
    const last = this.site.path.length - 1;
    return this.site.path[
      Math.min(last, Math.max(0, Math.round((positionM / this.site.length_m) * last)))
    ];
  }

  /** Colours each segment as its UAV, and marks its ends with their positions. */
  showSegments(segments, uavs) {
    const lines = segments.map(({ from_m: fromM, to_m: toM }, rank) => {
      const within = this.site.path.filter((point) => point[2] > fromM && point[2] < toM);
      const d = this.pathOf([this.pointAt(fromM), ...within, this.pointAt(toM)]);
      return svg("path", { d, class: "map-segment", stroke: uavColour(uavs[rank]) });
    });
    const ends = [
      ...segments.map((segment) => segment.from_m),
      ...segments.slice(-1).map((segment) => segment.to_m),
    ];
    const seam = (positionM) =>
      this.site.closed && ends[0] === 0 && positionM > this.site.length_m - 1;
    const posts = ends
      .filter((positionM) => !seam(positionM))
      .map((positionM) => this.post(positionM, ends.length < 12));
    this.segments.replaceChildren(...lines, ...posts);
  }

  post(positionM, labelled) {
    const [x, y] = this.pixel(this.pointAt(positionM));
    const stepM = 12 / this.pixelsPerM;
    const [fromX, fromY] = this.pixel(this.pointAt(positionM - stepM));
    const [toX, toY] = this.pixel(this.pointAt(positionM + stepM));
    // Beside the path, on the side that faces away from the middle of the map.
    const outward = (toY - fromY) * (x - this.width / 2) + (fromX - toX) * (y - this.height / 2);
    const across = Math.atan2(fromX - toX, toY - fromY) + (outward < -1 ? Math.PI : 0);
    const place = { x: x + 42 * Math.cos(across), y: y + 4 + 23 * Math.sin(across) };
    const label = svg("text", { ...place, class: "middle halo" }, quantity(positionM, "m"));
    return svg(
      "g",
      {},
      svg("circle", { cx: x, cy: y, r: 4, class: "post" }),
      labelled ? label : null,
    );
  }

  /** Each is {uav, point, stale}. A stale one is hollow, dashed and has a question mark. */
  showUavs(uavs) {
    const markers = uavs.map(({ uav, point, stale }) => {
      const [x, y] = this.pixel(point);
      const place = `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
      return svg(
        "g",
        { transform: place, class: stale ? "uav stale" : "uav", "data-uav": uav },
        svg("circle", { r: 13, fill: uavColour(uav) }),
        svg("text", { y: 5, class: "middle" }, stale ? `${uav}?` : String(uav)),
      );
    });
    this.uavs.replaceChildren(...markers);
  }

  scaleBar() {
    const lengthM = roundStep(this.width / this.pixelsPerM, 9);
    const y = this.height - 10;
    return svg(
      "g",
      {},
      svg("path", { d: `M10 ${y - 5}v5h${lengthM * this.pixelsPerM}v-5`, class: "frame" }),
      svg("text", { x: 16, y: y - 6, class: "halo" }, quantity(lengthM, "m")),
      svg("text", { x: this.width - 10, y: 20, class: "end halo" }, "↑ N"),
    );
  }
}
