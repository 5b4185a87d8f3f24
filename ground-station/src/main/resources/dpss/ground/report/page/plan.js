// The plan of a mission, before it is flown.
import { Chart } from "./chart.js";
import { byId, html, pageData, quantity, showFigures, svg, uavColour } from "./dom.js";
import { SiteMap } from "./map.js";

const { site, outlook, ceiling_m: ceilingM } = pageData();
const numbers = site.segments.map((_, uav) => uav);

function drawPlan() {
  const map = new SiteMap(byId("map"), site, { height: 460 });
  map.showSegments(site.segments, numbers);
  map.showUavs(
    site.segments.map((segment, uav) => ({
      uav,
      point: map.pointAt((segment.from_m + segment.to_m) / 2),
    })),
  );
  const chart = new Chart(byId("layers"), {
    height: 260,
    xs: [0, site.length_m],
    ys: [0, 1.25 * site.layers_m.at(-1)],
    xLabel: `position along the perimeter, m (the ceiling is at ${quantity(ceilingM, "m")})`,
    yLabel: "height above the site, m",
  });
  site.segments.forEach(({ from_m: fromM, to_m: toM }, uav) => {
    const heightM = site.layers_m[uav];
    chart.line(
      chart.xs.map((x) => [x, heightM]),
      { class: "boundary" },
    );
    chart.line(
      [
        [fromM, heightM],
        [toM, heightM],
      ],
      { class: "map-segment", stroke: uavColour(uav) },
    );
    const label = numbers.length > 8 ? String(uav) : `UAV ${uav}, ${quantity(heightM, "m")}`;
    chart.root.append(
      svg(
        "text",
        { x: chart.x((fromM + toM) / 2), y: chart.y(heightM) - 7, class: "middle halo" },
        label,
      ),
    );
  });
}

byId("name").textContent = site.name;
byId("subtitle").textContent =
  `The plan for ${numbers.length} UAVs at ${site.speed_mps} m/s, from ${site.origin.latitude}, ${site.origin.longitude}`;
showFigures(byId("figures"), [
  ["Perimeter", quantity(site.length_m, "m"), site.closed ? "closed" : "open"],
  ["Segment", quantity(outlook.segment_m, "m"), "for each UAV"],
  ["Converges within", quantity(site.bound_s, "s"), "ideal vehicles that know their segments"],
  [
    "Revisit time",
    quantity(outlook.revisit_s, "s"),
    `ideal ${quantity(site.ideal_revisit_s, "s")}`,
  ],
]);
byId("warnings").hidden = outlook.warnings.length === 0;
byId("warnings").append(...outlook.warnings.map((warning) => html("p", {}, warning)));
addEventListener("resize", drawPlan);
drawPlan();
