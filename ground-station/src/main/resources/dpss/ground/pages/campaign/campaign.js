// The report of a campaign.
import { Chart } from "../drawing/chart.js";
import { byId, html, pageData, quantity, showFigures, statusLabel, table } from "../common/dom.js";

function drawHistogram({ title, unit, spread, counts, mark, mark_label: markLabel }) {
  const container = html("div");
  byId("histograms").append(html("section", {}, html("h2", {}, title), container));
  const [from, to] = [Math.min(mark, spread.least), Math.max(mark, spread.most)];
  const room = 0.04 * (to - from) || 1;
  const chart = new Chart(container, {
    height: 220,
    xs: [from - room, to + room],
    ys: [0, Math.max(4, 1.1 * Math.max(...counts))],
    xLabel: `${title.toLowerCase()}, ${unit}`,
    yLabel: "runs",
  });
  const width = (spread.most - spread.least) / counts.length;
  counts.forEach((count, bin) => {
    const start = spread.least + bin * width;
    chart.box([start, start + Math.max(width, room / 20)], [0, count], { class: "bar" });
  });
  chart.mark(mark, `${markLabel}: ${quantity(mark, unit, 1)}`, "bound");
  chart.mark(spread.median, `median ${quantity(spread.median, unit, 1)}`, "converged");
}

const { result, histograms, not_passed: notPassed } = pageData();
byId("verdict").append(statusLabel(result.verdict));
byId("name").textContent = result.mission;
byId("subtitle").textContent =
  `A campaign of seeds ${result.first_seed} to ${result.first_seed + result.runs - 1}: ${result.headline}.`;
showFigures(byId("figures"), [
  [
    "Passed",
    `${quantity(result.passed)} of ${quantity(result.runs)}`,
    `with a margin of ${quantity(result.margin_m, "m", 1)}`,
  ],
  ...(result.unsafe === undefined
    ? []
    : [["Unsafe", quantity(result.unsafe), "runs whose truth broke a promise"]]),
  ...histograms.map(({ title, unit, spread }) => [
    title,
    `${quantity(spread.least, "", 1)} to ${quantity(spread.most, unit, 1)}`,
    `95% at most ${quantity(spread.percentile95, unit, 1)}`,
  ]),
]);
histograms.forEach(drawHistogram);
const tallyRow = ({ kind, runs, passed, unsafe }) => [
  kind,
  ...[runs, passed, unsafe].map((count) => quantity(count)),
];
byId("by-fault").hidden = result.unsafe === undefined;
byId("by-fault").append(
  table(["Fault", "Runs", "Passed", "Unsafe"], result.by_fault.map(tallyRow)),
);
const unsafeRows = ({ faults, breaches, command }) =>
  breaches.map((breach) => [
    faults.join(", ") || "none",
    breach.promise,
    `UAV ${breach.uav} ${breach.what}, at ${quantity(breach.time_s, "s", 1)}`,
    html("code", {}, command),
  ]);
byId("unsafe").hidden = result.unsafe_runs.length === 0;
byId("unsafe").append(
  table(
    ["Fault", "Promise", "What happened", "Repeat it with"],
    result.unsafe_runs.flatMap(unsafeRows),
  ),
);
const keptRow = ({ folder, why, command }) => [
  html("a", { href: `${folder}/report.html` }, folder),
  why,
  html("code", {}, command),
];
byId("kept").append(table(["Report", "Why", "Repeat it with"], result.kept.map(keptRow)));
byId("not-passed").hidden = notPassed.length === 0;
const failedRow = (trial) => [String(trial.seed), statusLabel(trial.verdict), trial.summary];
byId("not-passed").append(table(["Seed", "Verdict", "Why"], notPassed.map(failedRow)));
