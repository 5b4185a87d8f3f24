// The perimeter from the side: the ground, each aircraft's layer, and the ceiling.
import { Chart } from "./chart.js";
import { quantity, svg, uavColour } from "../common/dom.js";

/** Each point is [position, ground, surface]. A mission of the rule alone has level ground. */
function profileOf(site) {
  return site.field?.profile ?? [0, site.length_m].map((positionM) => [positionM, 0, 0]);
}

function surfaceAt(profile, positionM) {
  return profile[Math.round((positionM / profile.at(-1)[0]) * (profile.length - 1))][2];
}

/** Every layer runs the whole way, and is drawn boldly over the segment that its UAV begins in. */
function drawLayer(chart, site, uav) {
  const profile = profileOf(site);
  const layerM = site.layers_m[uav];
  const at = (positionM) => [positionM, surfaceAt(profile, positionM) + layerM];
  const positions = profile.map(([positionM]) => positionM);
  chart.line(positions.map(at), { class: "layer", stroke: uavColour(uav) });
  const [, endM] = at(site.length_m);
  const roomy = chart.y(0) - chart.y(site.layers_m[1] - site.layers_m[0]) > 11;
  if (roomy || uav === 0 || uav === site.layers_m.length - 1) {
    const place = { x: chart.right + 4, y: chart.y(endM) + 4 };
    chart.root.append(svg("text", place, `${uav}: ${quantity(layerM, "m")}`));
  }
  if (uav >= site.segments.length) {
    return;
  }
  const { from_m: fromM, to_m: toM } = site.segments[uav];
  const within = positions.filter((positionM) => positionM > fromM && positionM < toM);
  chart.line([fromM, ...within, toM].map(at), { class: "map-segment", stroke: uavColour(uav) });
}

export function drawProfile(container, site) {
  const profile = profileOf(site);
  const ground = profile.map(([positionM, groundM]) => [positionM, groundM]);
  const ceiling = ground.map(([positionM, groundM]) => [positionM, groundM + site.ceiling_m]);
  const lowestM = Math.min(...ground.map(([, heightM]) => heightM));
  const highestM = Math.max(
    ...ceiling.map(([, heightM]) => heightM),
    ...profile.map(([, , surfaceM]) => surfaceM + site.layers_m.at(-1)),
  );
  const marginM = 0.08 * (highestM - lowestM);
  const chart = new Chart(container, {
    height: 400,
    xs: [0, site.length_m],
    ys: [lowestM - marginM, highestM + marginM],
    xLabel: "position along the perimeter, m",
    yLabel: "height above the site, m",
  });
  const floor = chart.xs.toReversed().map((positionM) => [positionM, chart.ys[0]]);
  chart.line([...ground, ...floor], { class: "ground" });
  chart.line(ceiling, { class: "ceiling" });
  site.layers_m.forEach((_, uav) => drawLayer(chart, site, uav));
  const text = `dashed: the ceiling, ${quantity(site.ceiling_m, "m")} above the ground`;
  chart.root.append(svg("text", { x: chart.left, y: chart.top - 8, class: "ceiling-label" }, text));
}
