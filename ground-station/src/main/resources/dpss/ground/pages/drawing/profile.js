// The perimeter from the side: the ground, each aircraft's layer, and the ceiling.
import { svg } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { uavColour } from "../common/parts.js";
import { Chart, SIDE_LABEL_PIXELS } from "./chart.js";

/** Each point is [position, ground, surface]. A mission of the rule alone has level ground. */
function profileOf(site) {
  return site.field?.profile ?? [0, site.length_m].map((positionM) => [positionM, 0, 0]);
}

function surfaceAt(profile, positionM) {
  return profile[Math.round((positionM / profile.at(-1)[0]) * (profile.length - 1))][2];
}

/** The lowest layer and the top one are, and as many of the others as there is room to name. */
function isNamed(chart, { layers_m: layersM }, uav) {
  const top = layersM.length - 1;
  const every = Math.ceil(SIDE_LABEL_PIXELS / (chart.y(layersM[0]) - chart.y(layersM[1])));
  return uav === top || (uav % every === 0 && top - uav >= every) || uav === 0;
}

/** A layer is drawn boldly over the segment that its UAV begins in, and thinly the whole way. */
function drawLayer(chart, site, uav) {
  const profile = profileOf(site);
  const layerM = site.layers_m[uav];
  const at = (positionM) => [positionM, surfaceAt(profile, positionM) + layerM];
  const positions = profile.map(([positionM]) => positionM);
  if (isNamed(chart, site, uav)) {
    chart.line(positions.map(at), { class: "layer", stroke: uavColour(uav) });
    chart.sideLabel(at(site.length_m)[1], `${uav}: ${quantity(layerM, "m")}`);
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
  chart.line([...ground, ...floor], { class: "terrain" });
  chart.line(ceiling, { class: "ceiling" });
  site.layers_m.forEach((_, uav) => drawLayer(chart, site, uav));
  const text = `dashed: the ceiling, ${quantity(site.ceiling_m, "m")} above the ground`;
  chart.root.append(svg("text", { x: chart.left, y: chart.top - 8, class: "ceiling-label" }, text));
}
