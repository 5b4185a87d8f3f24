// A row for each UAV on the live page.
import { byId, html } from "../common/dom.js";
import { describeBelief, quantity } from "../common/format.js";
import { table, uavChip } from "../common/parts.js";

function describeFix(status) {
  if (!status.fix) {
    return "✗ none";
  }
  const { gps } = status;
  if (!gps) {
    return status.setting === "simulation" ? "simulated" : "quality unknown";
  }
  return `${gps.fix_type >= 3 ? "3D" : "✗ no 3D fix"}, ${quantity(gps.satellites)} sats, ±${quantity(gps.accuracy_m, "m", 1)}`;
}

function describeSensors({ outputs }) {
  if (!outputs) {
    return "–";
  }
  const faults = ["left", "right"]
    .filter((side) => outputs[`${side}_sensor`] !== "ok")
    .map((side) => `⚠ ${side} ${outputs[`${side}_sensor`]}`);
  return faults.join(", ") || "ok";
}

function describeDoing({ activity, doing, status }) {
  const phase = status?.outputs?.phase;
  const words = phase && phase !== "patrolling" ? `${doing} (${phase})` : doing;
  return html("span", { class: activity === "piloted" ? "piloted" : "" }, words);
}

function describeHeard({ uav, status, ageS, stale }) {
  const age = quantity(ageS, "s");
  const silence = status ? `✗ SILENT for ${age}` : "✗ never heard";
  const attributes = { class: stale ? "heard silent" : "heard", "data-uav": uav };
  return html("span", attributes, stale ? silence : `✓ ${age} ago`);
}

export function showFleet(site, uavs) {
  const ifHeard =
    (describe) =>
    ({ status }) =>
      status ? describe(status) : "–";
  const columns = {
    UAV: ({ uav }) => uavChip(uav),
    "Last heard": describeHeard,
    Doing: describeDoing,
    Position: ifHeard((status) => quantity(status.position_m, "m")),
    Height: ifHeard((status) => quantity(status.fix?.altitude_m, "m")),
    Battery: ifHeard((status) => quantity(status.battery_percent, "%")),
    Fix: ifHeard(describeFix),
    Sensors: ifHeard(describeSensors),
    "Believes itself":
      site.algorithm === "b" && ifHeard((status) => describeBelief(status.outputs?.estimate)),
  };
  byId("fleet").replaceChildren(table(uavs, columns));
}
