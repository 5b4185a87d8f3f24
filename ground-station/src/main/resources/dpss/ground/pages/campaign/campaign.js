// The report of a campaign. Its reader asks: did every run pass, and if not, which and why?
import { byId, drawToFit, html, pageData } from "../common/dom.js";
import { quantity, range } from "../common/format.js";
import { showTable, showTop, statusLabel } from "../common/parts.js";
import { Chart } from "../drawing/chart.js";
import { roundStep } from "../drawing/shapes.js";

const { result, histograms, not_passed: notPassed, not_listed: notListed } = pageData();
const wholeFlights = result.unsafe !== undefined;

function figures() {
  const passed = `${quantity(result.passed)} of ${quantity(result.runs)}`;
  const unsafe = ["Unsafe", quantity(result.unsafe), "runs whose truth broke a promise"];
  return [
    ["Passed", passed, `with a margin of ${quantity(result.margin_m, "m", 1)}`],
    ...(wholeFlights ? [unsafe] : []),
    ...histograms.map(({ figure: { title, unit }, spread }) => [
      title,
      range(spread.least, spread.most, unit, spread.most < 100 ? 1 : 0),
      `median ${quantity(spread.median, unit, 1)}, 95% up to ${quantity(spread.percentile95, unit, 1)}`,
    ]),
  ];
}

function drawHistogram(container, { figure, spread, from, bin_width: binWidth, counts }) {
  const { title, unit, mark, mark_label: markLabel } = figure;
  const mostRuns = Math.max(4.5, 1.15 * Math.max(...counts));
  const chart = new Chart(container, {
    height: 220,
    xs: [from - binWidth, from + (counts.length + 1) * binWidth],
    ys: [0, mostRuns],
    xLabel: `${title.toLowerCase()}, ${unit}`,
    yLabel: `runs, of ${quantity(spread.runs)}`,
    yStep: roundStep(mostRuns, 4.5),
  });
  counts.forEach((runs, bin) => {
    const start = from + bin * binWidth;
    chart.box([start, start + binWidth], [0, runs], { class: "bar" });
  });
  chart.mark(mark, `${markLabel}: ${quantity(mark, unit, 1)}`, "bound");
}

function drawHistograms() {
  const containers = histograms.map(() => html("div"));
  byId("histograms").replaceChildren(
    ...histograms.map(({ figure }, index) =>
      html("section", {}, html("h2", {}, figure.title), containers[index]),
    ),
  );
  histograms.forEach((histogram, index) => drawHistogram(containers[index], histogram));
}

/** The run's name, as a link to its report if that was kept. */
function runLink(folder, words) {
  const kept = result.kept.some((run) => run.folder === folder);
  return kept ? html("a", { href: `${folder}/report.html` }, words) : words;
}

function showFailures() {
  const breaches = result.unsafe_runs.flatMap((run) =>
    run.breaches.map((breach) => ({ ...breach, run })),
  );
  byId("unsafe").hidden = breaches.length === 0;
  showTable("unsafe-runs", breaches, {
    Faults: ({ run }) => run.faults.join(", ") || "none",
    Promise: ({ promise }) => promise,
    "What happened": (one) => `UAV ${one.uav} ${one.what}, at ${quantity(one.time_s, "s", 1)}`,
    "Repeat it with": ({ run }) => html("code", {}, run.command),
  });
  byId("not-passed").hidden = notPassed.length === 0;
  showTable("not-passed-runs", notPassed, {
    Seed: ({ name, trial }) =>
      runLink(name, trial.slowest_start ? `${trial.seed}, slowest start` : String(trial.seed)),
    Verdict: ({ trial }) => statusLabel(trial.verdict),
    Faults: wholeFlights && (({ trial }) => trial.faults.join(", ") || "none"),
    Why: ({ trial }) => trial.summary,
  });
  byId("not-listed").textContent = notListed > 0 ? `And ${quantity(notListed)} more.` : "";
}

showTop({
  badge: statusLabel(result.verdict),
  name: result.mission,
  subtitle: `A campaign of ${wholeFlights ? "whole flights" : "the rule alone"}, seeds ${result.first_seed} to ${result.first_seed + result.runs - 1}`,
  headline: `${result.headline}.`,
  figures: figures(),
});
showFailures();
const anyFault = result.by_fault.some(({ kind }) => kind !== "none");
showTable("by-fault", anyFault ? result.by_fault : [], {
  Fault: ({ kind }) => kind,
  Runs: ({ runs }) => quantity(runs),
  "Not passed": ({ runs, passed }) => (passed < runs ? html("b", {}, `✗ ${runs - passed}`) : "0"),
  Unsafe: wholeFlights && (({ unsafe }) => (unsafe > 0 ? html("b", {}, `✗ ${unsafe}`) : "0")),
});
showTable("kept", result.kept, {
  Report: ({ folder }) => runLink(folder, folder),
  Why: ({ why }) => why,
  "Repeat it with": ({ command }) => html("code", {}, command),
});
drawToFit(drawHistograms);
