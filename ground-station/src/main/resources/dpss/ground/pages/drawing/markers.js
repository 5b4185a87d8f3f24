// The marks of aircraft on a map. The shape says what each is doing, and the number which it is.
import { svg } from "../common/dom.js";
import { uavColour } from "../common/parts.js";

const LEAST_APART_PIXELS = 24;

const SHAPES = {
  patrol: { label: "on patrol", tag: "circle", size: { r: 13 } },
  transit: { label: "in transit", tag: "polygon", size: { points: "0,-18 18,0 0,18 -18,0" } },
  piloted: { label: "piloted", tag: "polygon", size: { points: "0,-24 21,11 -21,11" } },
  ground: { label: "down", tag: "rect", size: { x: -11, y: -11, width: 22, height: 22 } },
};

// By the stage of the flight, as logs and statuses name it. Any other is in transit.
const STAGE_SHAPES = {
  preflight: "ground",
  waiting: "ground",
  landed: "ground",
  patrol: "patrol",
  hold: "patrol",
  released: "piloted",
};

export function shapeOf(stage) {
  return STAGE_SHAPES[stage] ?? "transit";
}

function outline(shape, fill) {
  return svg(SHAPES[shape].tag, { ...SHAPES[shape].size, fill, class: "shape" });
}

/** A stale one is hollow and dashed, and has a question mark. */
export function marker({ uav, stage, stale }, [x, y], scale) {
  const transform = `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${scale})`;
  return svg(
    "g",
    { transform, class: `uav ${shapeOf(stage)}${stale ? " stale" : ""}`, "data-uav": uav },
    outline(shapeOf(stage), uavColour(uav)),
    svg("text", { y: 5, class: "middle" }, stale ? `${uav}?` : String(uav)),
  );
}

/** Moves apart the places of any two marks that would hide each other, as those of UAVs that meet. */
export function spreadOut(pixels, scale) {
  const places = pixels.map((pixel) => [...pixel]);
  places.forEach((one, index) => {
    for (const other of places.slice(0, index)) {
      const [dx, dy] = [one[0] - other[0], one[1] - other[1]];
      const push = Math.max(0, scale * LEAST_APART_PIXELS - Math.hypot(dx, dy)) / 2;
      const angle = Math.atan2(dy, dx);
      [Math.cos(angle), Math.sin(angle)].forEach((share, axis) => {
        one[axis] += push * share;
        other[axis] -= push * share;
      });
    }
  });
  return places;
}

export function markerLegend() {
  return Object.entries(SHAPES).map(([shape, { label }], index) =>
    svg(
      "g",
      { transform: `translate(16 ${18 + 20 * index})` },
      svg("g", { transform: "scale(0.5)" }, outline(shape, "#555")),
      svg("text", { x: 14, y: 4, class: "halo" }, label),
    ),
  );
}
