// A row for each UAV on the live page.
import { describeBelief } from "../common/belief.js";
import { byId, html, quantity, table, uavChip } from "../common/dom.js";

function describeFix(status) {
  if (!status.fix) {
    return "✗ none";
  }
  const { gps } = status;
  if (!gps) {
    return "simulated";
  }
  return `${gps.fix_type >= 3 ? "3D" : "✗ no 3D fix"}, ${quantity(gps.satellites)} sats, ±${quantity(gps.accuracy_m, "m", 1)}`;
}

function describeSensors(outputs) {
  const odd = ["left", "right"].filter((side) => outputs && outputs[`${side}_sensor`] !== "ok");
  return (
    odd.map((side) => `⚠ ${side} ${outputs[`${side}_sensor`]}`).join(", ") || (outputs ? "ok" : "–")
  );
}

function describeActivity(activity, doing, phase) {
  const words = phase && phase !== "patrolling" ? `${doing} (${phase})` : doing;
  return html("span", { class: activity === "piloted" ? "piloted" : "" }, words);
}

function fleetRow({ uav, status, activity, doing, ageS, stale }, learns) {
  const heard = status
    ? `${stale ? "✗ SILENT for" : "✓"} ${quantity(ageS, "s")}${stale ? "" : " ago"}`
    : "✗ never heard";
  const cells = status
    ? [
        describeActivity(activity, doing, status.outputs?.phase),
        quantity(status.position_m, "m"),
        quantity(status.fix?.altitude_m, "m"),
        quantity(status.battery_percent, "%"),
        describeFix(status),
        describeSensors(status.outputs),
      ]
    : Array(6).fill("–");
  const belief = learns ? [describeBelief(status?.outputs?.estimate)] : [];
  return [
    uavChip(uav),
    html("span", { class: stale ? "heard silent" : "heard", "data-uav": uav }, heard),
    ...cells,
    ...belief,
  ];
}

export function showFleet(site, uavs) {
  const learns = site.algorithm === "b";
  const headings = [
    "UAV",
    "Last heard",
    "Doing",
    "Position",
    "Height",
    "Battery",
    "Fix",
    "Sensors",
    ...(learns ? ["Believes itself"] : []),
  ];
  byId("fleet").replaceChildren(
    table(
      headings,
      uavs.map((uav) => fleetRow(uav, learns)),
    ),
  );
}
