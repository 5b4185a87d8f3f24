// The report's tables: the checks, the periods, the UAVs and the events.
import { byId, html } from "../common/dom.js";
import { quantity } from "../common/format.js";
import { showTable, statusLabel, uavChip, uavChips } from "../common/parts.js";
import { findingOf } from "./summary.js";

const KIND_LABELS = { error: "✗\u00a0error", warning: "⚠\u00a0warning", note: "note", info: "" };

function showPeriods({ site, verdict: { periods } }) {
  const learns = site.algorithm === "b";
  const after = (timeS, period) => quantity(timeS - period.from_s, "s", 1);
  showTable("periods", periods.length > 1 || learns ? periods : [], {
    From: (period) => quantity(period.from_s, "s"),
    Cause: (period) => period.cause + (period.impaired ? " (impaired)" : ""),
    "On patrol": (period) => uavChips(period.uavs),
    "Consensus after": learns && ((period) => after(period.consensus_s, period)),
    "Settled after": (period) => after(period.settled_s, period),
    "Exact engine": (period) => after(period.reference_settled_s, period),
    "Longest wait meanwhile": (period) => quantity(period.revisit_meanwhile_s, "s", 1),
    "Once settled": (period) => quantity(period.revisit_settled_s, "s", 1),
  });
}

function describeLateness({ vitals }) {
  const late = `${quantity(vitals.late_ticks)} of ${quantity(vitals.ticks)}`;
  const worstS = vitals.worst_lateness_s;
  return worstS === undefined ? late : `${late}, worst ${quantity(1000 * worstS, "ms")}`;
}

function describeLinkGaps({ vitals: { link_gaps: gaps } }) {
  const inAllS = gaps.reduce((sum, gap) => sum + gap.to_s - gap.from_s, 0);
  return gaps.length ? `${gaps.length}, ${quantity(inAllS, "s")}` : "none";
}

function showUavs(figures) {
  showTable("uavs", figures, {
    UAV: (one) => uavChip(one.uav),
    Distance: (one) => quantity(one.distance_m, "m"),
    Turns: (one) => quantity(one.turns),
    Meetings: (one) => quantity(one.meetings),
    Overshoot: (one) => quantity(one.overshoot_m, "m", 1),
    "Cross-track": (one) => quantity(one.cross_track_m, "m", 1),
    "Battery used": (one) => quantity(one.vitals.battery_used_percent, "%"),
    "Late ticks": describeLateness,
    "Link gaps": describeLinkGaps,
  });
}

function describeEvent({ text, times, until_s: untilS }) {
  const repeats = ` ${quantity(times)} times, until ${quantity(untilS, "s")}`;
  return [text, times > 1 ? html("span", { class: "remark" }, repeats) : null];
}

function showEvents({ entries, left_out: leftOut }) {
  const notable = entries.filter(({ kind }) => kind !== "info");
  const routine = entries.length - notable.length;
  const showList = () => {
    byId("event-list").replaceChildren();
    showTable("event-list", byId("show-routine").checked ? entries : notable, {
      Time: (entry) => quantity(entry.time_s, "s", 1),
      From: (entry) => (entry.kind === "note" ? "operator" : uavChips(entry.uavs)),
      Kind: (entry) => html("b", {}, KIND_LABELS[entry.kind]),
      What: describeEvent,
    });
  };
  byId("events").hidden = entries.length === 0;
  byId("event-count").textContent =
    `Warnings, errors and notes: ${quantity(notable.length)}. Routine events: ${quantity(routine)}.` +
    (leftOut > 0 ? ` The logs hold ${quantity(leftOut)} more, none of them graver.` : "");
  byId("show-routine").addEventListener("change", showList);
  showList();
}

function showProvenance(figures, clocks) {
  const builds = new Set(figures.map(({ controller, build }) => `${controller}, build ${build}`));
  byId("provenance").textContent =
    `Judged from the UAVs' logs alone. Controllers: ${[...builds].join("; ")}. ` +
    `Clocks lined up by ${clocks.method}, to within ${quantity(clocks.uncertainty_s, "s", 3)}.`;
}

export function showDetails(report, showMoment) {
  const figures = report.uavs.map((uav) => uav.figures);
  showTable("checks", report.verdict.checks, {
    Result: (check) => statusLabel(check.status),
    Check: (check) => html("b", {}, check.name),
    Why: (check) => findingOf(check, showMoment),
  });
  showPeriods(report);
  showUavs(figures);
  showEvents(report.events);
  showProvenance(figures, report.verdict.clocks);
}
