// The report's figures and tables.
import { byId, html, quantity, showFigures, statusLabel, table, uavChip } from "../common/dom.js";

function convergedRemark({ site, verdict }) {
  const engine =
    verdict.reference_converged_s === undefined
      ? ""
      : `; exact engine ${quantity(verdict.reference_converged_s, "s", 1)}`;
  if (site.algorithm === "a") {
    return `paper's bound ${quantity(verdict.bound_s, "s", 1)}${engine}`;
  }
  const { stretch } = verdict.periods.at(-1);
  return `5T, a conjecture, is ${quantity((5 * (stretch.to_m - stretch.from_m)) / site.speed_mps, "s")} after a change`;
}

function flightFigures(verdict) {
  const height = (heightM) => quantity(heightM, "m");
  return [
    ["Every point visited after", quantity(verdict.first_cover_s, "s"), "from the start command"],
    ["Longest wait from then on", quantity(verdict.longest_wait_s, "s"), "until the watch ended"],
    [
      "Emptiest battery",
      quantity(verdict.least_reserve_percent, "%"),
      `at a landing, in ${verdict.sorties} sorties`,
    ],
    [
      "Above the ground",
      `${height(verdict.least_clearance_m)} to ${height(verdict.greatest_height_m)}`,
      "away from the pads",
    ],
  ];
}

export function showHeadline(data) {
  const { site, verdict } = data;
  const where = data.setting === "flight" ? "flown" : "simulated";
  const when = data.started_at ? ` from ${data.started_at}` : "";
  const begun = verdict.patrol_start_s
    ? `; time 0 is ${quantity(verdict.patrol_start_s, "s")} after the start command`
    : "";
  byId("name").textContent = site.name;
  byId("verdict").replaceChildren(statusLabel(verdict.verdict));
  byId("subtitle").textContent =
    `${verdict.uavs} UAVs on ${quantity(site.length_m, "m")} of ${site.closed ? "closed" : "open"} perimeter, ` +
    `Algorithm ${site.algorithm.toUpperCase()}, ${where} for ${quantity(verdict.duration_s, "s")}${when}${begun}`;
  byId("headline").textContent = verdict.headline;
  byId("summary").textContent = verdict.summary;
  byId("summary").hidden = verdict.headline.endsWith(verdict.summary.slice(1));
  const last = verdict.periods.at(-1);
  const idealS = last.segments.length
    ? (2 * (last.segments[0].to_m - last.segments[0].from_m)) / site.speed_mps
    : site.ideal_revisit_s;
  showFigures(byId("figures"), [
    ...(data.shift ? flightFigures(verdict) : []),
    ["Converged at", quantity(verdict.converged_s, "s", 1), convergedRemark(data)],
    [
      "Longest wait once converged",
      quantity(verdict.max_revisit_s, "s", 1),
      `once steady ${quantity(verdict.steady_revisit_s, "s", 1)}; ideal ${quantity(idealS, "s", 1)}`,
    ],
    ["Least separation", quantity(verdict.min_separation_m, "m", 2), "between any two UAVs"],
    ["Margin", quantity(verdict.margin_m, "m", 1), "allowed outside a segment"],
  ]);
}

function periodsTable({ site, verdict }) {
  const learns = site.algorithm === "b";
  const after = (timeS, period) =>
    quantity(timeS === undefined ? null : timeS - period.from_s, "s", 1);
  const rows = verdict.periods.map((period) => [
    quantity(period.from_s, "s"),
    period.cause + (period.impaired ? " (impaired)" : ""),
    period.uavs.map(uavChip),
    ...(learns ? [after(period.consensus_s, period)] : []),
    after(period.settled_s, period),
    after(period.reference_settled_s, period),
    quantity(period.revisit_meanwhile_s, "s", 1),
    quantity(period.revisit_settled_s, "s", 1),
  ]);
  const consensus = learns ? ["Consensus after"] : [];
  return table(
    [
      "From",
      "Cause",
      "On patrol",
      ...consensus,
      "Settled after",
      "Exact engine",
      "Longest wait meanwhile",
      "Once settled",
    ],
    rows,
  );
}

function uavRow({ figures }) {
  const { vitals } = figures;
  const withoutLinkS = vitals.link_gaps.reduce((sum, gap) => sum + gap.to_s - gap.from_s, 0);
  const worst =
    vitals.worst_lateness_s === undefined
      ? ""
      : `, worst ${quantity(1000 * vitals.worst_lateness_s, "ms")}`;
  return [
    uavChip(figures.uav),
    quantity(figures.distance_m, "m"),
    quantity(figures.turns),
    quantity(figures.meetings),
    quantity(figures.overshoot_m, "m", 1),
    quantity(figures.cross_track_m, "m", 1),
    quantity(vitals.battery_used_percent, "%"),
    `${quantity(vitals.late_ticks)} of ${quantity(vitals.ticks)}${worst}`,
    vitals.link_gaps.length ? `${vitals.link_gaps.length}, ${quantity(withoutLinkS, "s")}` : "none",
  ];
}

/** What several UAVs report within two seconds takes one row. */
function grouped(entries) {
  const rows = [];
  for (const entry of entries) {
    const alike = (row) =>
      row.text === entry.text && entry.time_s - row.time_s < 2 && !row.uavs.includes(entry.uav);
    const row = entry.uav === undefined ? null : rows.slice(-8).find(alike);
    if (row) {
      row.uavs.push(entry.uav);
    } else {
      rows.push({ ...entry, uavs: entry.uav === undefined ? [] : [entry.uav] });
    }
  }
  return rows;
}

function showSection(id, content) {
  byId(id).hidden = content.length === 0;
  byId(id).append(...content);
}

function momentLink(moment, showMoment) {
  const link = html("a", { href: "#tracks" }, `Show ${quantity(moment.time_s, "s")}`);
  link.addEventListener("click", () => showMoment(moment));
  return link;
}

export function showTables(data, showMoment) {
  const { verdict, uavs } = data;
  const checks = verdict.checks.map((check) => [
    statusLabel(check.status),
    html("b", {}, check.name),
    check.moment ? [check.detail, " ", momentLink(check.moment, showMoment)] : check.detail,
  ]);
  showSection("checks", [table(["Result", "Check", "Why"], checks)]);
  showSection(
    "problems",
    verdict.problems.map((problem) => html("p", {}, problem)),
  );
  showSection(
    "periods",
    verdict.periods.length > 1 || data.site.algorithm === "b" ? [periodsTable(data)] : [],
  );
  const headings = [
    "UAV",
    "Distance",
    "Turns",
    "Meetings",
    "Overshoot",
    "Cross-track",
    "Battery used",
    "Late ticks",
    "Link gaps",
  ];
  showSection("uavs", [table(headings, uavs.map(uavRow))]);
  const entries = grouped(data.entries).map((entry) => [
    quantity(entry.time_s, "s", 1),
    entry.uavs.length ? entry.uavs.toSorted((a, b) => a - b).map(uavChip) : "operator",
    entry.kind === "info" ? "" : html("b", {}, entry.kind),
    entry.text,
  ]);
  const rest = data.entries_left_out
    ? [html("p", {}, `The logs hold ${data.entries_left_out} later events.`)]
    : [];
  showSection(
    "events",
    entries.length ? [table(["Time", "From", "Kind", "What"], entries), ...rest] : [],
  );
  const builds = new Set(
    uavs.map(({ figures }) => `${figures.controller}, build ${figures.build}`),
  );
  byId("provenance").textContent =
    `Judged from the UAVs' logs alone. Controllers: ${[...builds].join("; ")}. ` +
    `Clocks lined up by ${verdict.clocks.method}, to within ${quantity(verdict.clocks.uncertainty_s, "s", 3)}.`;
}
