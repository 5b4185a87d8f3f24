// The top of the report: was the perimeter watched, was the flight safe, and if not, why?
import { html } from "../common/dom.js";
import { count, quantity, range } from "../common/format.js";
import { showParagraphs, showTop, statusLabel } from "../common/parts.js";

function subtitle({ site, verdict, simulated, started_at: startedAt }) {
  const perimeter = `${quantity(site.length_m, "m")} of ${site.closed ? "closed" : "open"} perimeter`;
  const duration = quantity(verdict.duration_s, "s");
  const since = startedAt ? ` from ${startedAt}` : "";
  const zero = verdict.patrol_start_s
    ? `; time 0 is ${quantity(verdict.patrol_start_s, "s")} after the start command`
    : "";
  return (
    `${count(verdict.uavs, "UAV")} on ${perimeter}, Algorithm ${site.algorithm.toUpperCase()}, ` +
    (simulated ? `simulated for ${duration}` : `flown for ${duration}${since}`) +
    zero
  );
}

function flightFigures(verdict) {
  const heights = range(verdict.least_clearance_m, verdict.greatest_height_m, "m", 1);
  return [
    ["All visited after", quantity(verdict.first_cover_s, "s", 1), "from the start command"],
    ["Longest wait", quantity(verdict.longest_wait_s, "s", 1), "from then until the watch ended"],
    [
      "Emptiest battery",
      quantity(verdict.least_reserve_percent, "%"),
      `at a landing, in ${count(verdict.sorties, "sortie")}`,
    ],
    ["Above the ground", heights, "away from the pads"],
  ];
}

/** What the time to converge is to be compared with. */
function convergedRemark({ site, verdict }) {
  if (site.algorithm === "b") {
    const { stretch } = verdict.periods.at(-1);
    const crossingS = (stretch.to_m - stretch.from_m) / site.speed_mps;
    return `5T, a conjecture, is ${quantity(5 * crossingS, "s")} after a change`;
  }
  const unsettled = verdict.periods.slice(1).findLast((one) => one.from_s <= verdict.converged_s);
  if (unsettled) {
    return `again, after a change at ${quantity(unsettled.from_s, "s", 1)}`;
  }
  const bound = `paper's bound ${quantity(verdict.bound_s, "s", 1)}`;
  const engineS = verdict.reference_converged_s;
  return engineS === undefined ? bound : `${bound}; exact engine ${quantity(engineS, "s", 1)}`;
}

function ruleFigures(report) {
  const { site, verdict } = report;
  const [segment] = verdict.periods.at(-1).segments;
  const idealS = segment
    ? (2 * (segment.to_m - segment.from_m)) / site.speed_mps
    : site.ideal_revisit_s;
  const steadyS = verdict.steady_revisit_s;
  const steady = steadyS === undefined ? "" : `; once steady ${quantity(steadyS, "s", 1)}`;
  return [
    ["Converged at", quantity(verdict.converged_s, "s", 1), convergedRemark(report)],
    [
      "Longest wait once converged",
      quantity(verdict.max_revisit_s, "s", 1),
      `ideal ${quantity(idealS, "s", 1)}${steady}`,
    ],
    ["Least separation", quantity(verdict.min_separation_m, "m", 2), "between any two UAVs"],
    ["Margin", quantity(verdict.margin_m, "m", 1), "allowed outside a segment"],
  ];
}

/** What a check found, with a link to its moment if it has one. */
export function findingOf({ detail, moment }, showMoment) {
  if (!moment) {
    return detail;
  }
  const link = html("a", { href: "#tracks" }, `Show ${quantity(moment.time_s, "s")}`);
  link.addEventListener("click", () => showMoment(moment.time_s));
  return [detail, " ", link];
}

export function showSummary(report, showMoment) {
  const { verdict } = report;
  showTop({
    badge: statusLabel(verdict.verdict),
    name: report.site.name,
    subtitle: subtitle(report),
    headline: verdict.headline,
    figures: [...(report.shift ? flightFigures(verdict) : []), ...ruleFigures(report)],
  });
  const failures = verdict.checks.filter(({ status }) => ["fail", "inconclusive"].includes(status));
  showParagraphs(
    "failures",
    failures.map((check) => [html("b", {}, `${check.name}: `), findingOf(check, showMoment)]),
  );
  showParagraphs("problems", verdict.problems);
}
