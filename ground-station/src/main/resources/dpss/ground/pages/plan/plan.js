// The plan of a mission. Its reader asks: can it be flown, and how well will it watch?
import { byId, drawToFit, html, pageData, svg } from "../common/dom.js";
import { count, quantity, range } from "../common/format.js";
import { showParagraphs, showTable, showTop, uavChip } from "../common/parts.js";
import { SiteMap } from "../drawing/map.js";
import { marker } from "../drawing/markers.js";
import { drawProfile } from "../drawing/profile.js";

// The close-up of the pads shows this much round each.
const PAD_SURROUNDINGS_M = 20;
const PAD_PIXELS_PER_M = 1.5;

const { site, outlook, original } = pageData();
const { flight } = outlook;
const segments = site.segments.map((segment, uav) => ({ ...segment, uav }));
const seconds = (timeS) => quantity(timeS, "s");

/** A mission that cannot be flown is refused, and has no page. */
function badge() {
  const warnings = outlook.warnings.length;
  return warnings === 0
    ? html("span", { class: "status pass" }, "✓ no warnings")
    : html("span", { class: "status caution" }, `⚠ ${count(warnings, "warning")}`);
}

function headline() {
  const fleet = count(outlook.uavs, "UAV");
  if (!flight) {
    return `Once the fleet has settled, no point should wait more than ${seconds(outlook.revisit_s)} for a visit from its ${fleet}.`;
  }
  const cover = `With ${fleet} on patrol, every point should be visited within ${seconds(flight.first_cover_s)} of the start`;
  const shiftWaitS = flight.shift?.longest_wait_s;
  if (shiftWaitS === undefined) {
    return `${cover}, and then every ${seconds(outlook.revisit_s)}, until the first battery turns its aircraft home at ${seconds(flight.watch_s)}.`;
  }
  const spares = count(flight.aircraft.length - outlook.uavs, "spare");
  return `${cover}. With ${spares} the watch goes on, and the longest wait should be about ${seconds(shiftWaitS)}.`;
}

function flightFigures({ shift }) {
  const heights = range(flight.least_clearance_m, flight.greatest_height_m, "m", 1);
  const figures = [
    ["First cover", seconds(flight.first_cover_s), "from the start command"],
    ["One battery's watch", seconds(flight.watch_s), "until the first turns home"],
    ["Above the ground", heights, flight.terrain ?? "which is taken to be level"],
  ];
  if (shift) {
    const reliefs = `a relief every ${seconds(shift.relief_every_s)}`;
    figures.push(["A shift needs", `${shift.aircraft_needed} aircraft`, reliefs]);
  }
  return figures;
}

function figures() {
  const bound = ["Converges within", seconds(site.bound_s), "with ideal vehicles"];
  return [
    ["Perimeter", quantity(site.length_m, "m"), site.closed ? "closed" : "open"],
    ["Segment", quantity(outlook.segment_m, "m"), "for each UAV"],
    [
      "Revisit time",
      seconds(outlook.revisit_s),
      `at worst; ideal ${seconds(site.ideal_revisit_s)}`,
    ],
    ...(flight ? flightFigures(flight) : [bound]),
  ];
}

function drawMap() {
  const map = new SiteMap(byId("map"), site, { height: flight ? 620 : 460 });
  if (original.length > 0) {
    const kind = site.closed ? "original enclosed" : "original";
    map.background.append(svg("path", { d: map.pathOf(original), class: kind }));
  }
  map.showSegments(segments);
  map.showUavs(
    segments.map(({ from_m: fromM, to_m: toM, uav }) => ({
      uav,
      point: map.pointAt((fromM + toM) / 2),
      stage: "patrol",
    })),
  );
}

/** Each pad with its number, for the crew that sets them out. */
function drawPads({ pads }) {
  const fit = pads.flatMap(([east, north]) =>
    [-PAD_SURROUNDINGS_M, PAD_SURROUNDINGS_M].map((offM) => [east + offM, north + offM]),
  );
  const northsM = fit.map(([, north]) => north);
  const height = 220 + PAD_PIXELS_PER_M * (Math.max(...northsM) - Math.min(...northsM));
  const map = new SiteMap(byId("pad-map"), site, { height: Math.min(height, 1400), fit });
  map.showSegments(segments);
  map.uavs.append(...pads.map((pad, uav) => marker({ uav, stage: "waiting" }, map.pixel(pad), 1)));
}

showTop({
  badge: badge(),
  name: site.name,
  subtitle: `The plan, at ${quantity(site.speed_mps, "m/s", 1)}; 0 m is at ${site.origin.latitude.toFixed(5)}, ${site.origin.longitude.toFixed(5)}`,
  headline: headline(),
  figures: figures(),
});
showParagraphs("warnings", outlook.warnings);
showTable("pads", flight?.aircraft ?? [], {
  Aircraft: (one) => uavChip(one.uav),
  Pad: (one) => `${one.latitude.toFixed(7)},\u00a0${one.longitude.toFixed(7)}`,
  "Above the site": (one) => quantity(one.pad_m, "m", 1),
  Layer: (one) => quantity(one.layer_m, "m", 1),
  "Autopilot's return height": (one) => [
    quantity(one.return_height_m, "m"),
    one.return_fits ? null : html("b", {}, ", ⚠ over the ceiling: land instead"),
  ],
});
byId("legend").hidden = !flight;
byId("original").hidden = original.length === 0;
drawToFit(() => {
  drawMap();
  drawProfile(byId("layers"), site);
  if (flight) {
    drawPads(site.field);
  }
});
