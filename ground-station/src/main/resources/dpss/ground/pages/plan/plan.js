// The plan of a mission, before it is flown.
import { byId, html, pageData, quantity, showFigures, svg, table, uavChip } from "../common/dom.js";
import { SiteMap } from "../drawing/map.js";
import { drawProfile } from "../drawing/profile.js";

const { site, outlook, original } = pageData();
const numbers = site.segments.map((_, uav) => uav);

function drawPlan() {
  const map = new SiteMap(byId("map"), site, { height: site.field ? 620 : 460 });
  if (original.length > 0) {
    const kind = site.closed ? "original enclosed" : "original";
    map.background.append(svg("path", { d: map.pathOf(original), class: kind }));
  }
  map.showSegments(site.segments, numbers);
  map.showUavs(
    site.segments.map((segment, uav) => ({
      uav,
      point: map.pointAt((segment.from_m + segment.to_m) / 2),
    })),
  );
  drawProfile(byId("layers"), site);
}

function flightFigures(flight) {
  const figures = [
    ["First cover", quantity(flight.first_cover_s, "s"), "from the start command"],
    ["Watch", quantity(flight.watch_s, "s"), "until the first battery turns one home"],
    [
      "Above the ground",
      `${quantity(flight.least_clearance_m)} to ${quantity(flight.greatest_height_m, "m")}`,
      flight.terrain ?? "taken to be level",
    ],
  ];
  if (!flight.shift) {
    return figures;
  }
  const reliefs = `a relief every ${quantity(flight.shift.relief_every_s, "s")}`;
  return [...figures, ["A shift needs", `${flight.shift.aircraft_needed} aircraft`, reliefs]];
}

function padsTable({ aircraft }) {
  const rows = aircraft.map((one) => [
    uavChip(one.uav),
    `${one.latitude.toFixed(7)}, ${one.longitude.toFixed(7)}`,
    quantity(one.pad_m, "m", 1),
    quantity(one.layer_m, "m", 1),
    quantity(one.return_height_m, "m") +
      (one.return_fits ? "" : ", over the ceiling: land instead"),
  ]);
  return table(["Aircraft", "Pad", "Above the site", "Layer", "Autopilot's return height"], rows);
}

byId("name").textContent = site.name;
byId("subtitle").textContent =
  `The plan for ${numbers.length} UAVs at ${site.speed_mps} m/s, from ${site.origin.latitude}, ${site.origin.longitude}`;
showFigures(byId("figures"), [
  ["Perimeter", quantity(site.length_m, "m"), site.closed ? "closed" : "open"],
  ["Segment", quantity(outlook.segment_m, "m"), "for each UAV"],
  ...(outlook.flight
    ? flightFigures(outlook.flight)
    : [
        [
          "Converges within",
          quantity(site.bound_s, "s"),
          "ideal vehicles that know their segments",
        ],
      ]),
  [
    "Revisit time",
    quantity(outlook.revisit_s, "s"),
    `ideal ${quantity(site.ideal_revisit_s, "s")}`,
  ],
]);
byId("warnings").hidden = outlook.warnings.length === 0;
byId("warnings").append(...outlook.warnings.map((warning) => html("p", {}, warning)));
byId("pads").hidden = !outlook.flight;
byId("legend").hidden = !outlook.flight;
byId("original").hidden = original.length === 0;
if (outlook.flight) {
  byId("pads").append(padsTable(outlook.flight));
}
addEventListener("resize", drawPlan);
drawPlan();
