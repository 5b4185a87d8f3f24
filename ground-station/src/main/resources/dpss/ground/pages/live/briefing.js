// The top of the live page: the state of the watch, what comes next, and who holds each place.
// The monitor has worked all of it out. Each level and state has a sign, so none rests on colour.
import { byId, html } from "../common/dom.js";
import { uavChip } from "../common/parts.js";
import { setText, updateList } from "../common/update.js";
import { command } from "./controls.js";

const LEVEL_SIGNS = { alarm: "✗", act: "▶", info: "•", good: "✓" };
const PLACE_SIGNS = { held: "✓", paused: "‖", unheard: "?", filling: "→", empty: "✗" };
const MANY_PLACES = 12;
// More than this may have to be scrolled to, so the heading counts them.
const MANY_TASKS = 5;

function commandButton({ label, verb, uav }) {
  const whom = uav === undefined ? "all" : `UAV ${uav}`;
  const attributes = {
    "data-verb": verb,
    "data-uav": uav ?? "",
    "aria-label": `${label}: ${whom}`,
  };
  const button = html("button", attributes, label);
  button.addEventListener("click", () => command(verb, uav));
  return button;
}

function showTasks(list, tasks, describeWhen) {
  updateList(list, tasks, {
    key: (task) => task.key,
    create: () =>
      html(
        "li",
        {},
        html("b", { class: "when" }),
        html("span"),
        html("div", { class: "controls" }),
      ),
    update: (row, task) => {
      const [when, text, buttons] = row.children;
      row.className = `task ${task.level}`;
      setText(when, describeWhen(task));
      setText(text, task.text);
      updateList(buttons, task.buttons, { key: (one) => one.label, create: commandButton });
    },
  });
}

function showPlaces(places) {
  byId("manning").hidden = places.length === 0;
  byId("places").classList.toggle("many", places.length > MANY_PLACES);
  updateList(byId("places"), places, {
    key: (place) => JSON.stringify(place),
    create: ({ place, state, uav, remark }) =>
      html(
        "li",
        { class: state, "data-place": place },
        html("b", {}, `${PLACE_SIGNS[state]} Place ${place} `),
        uav === undefined ? null : [html("span", { class: "holder" }, "– UAV "), uavChip(uav)],
        html("div", {}, remark),
      ),
  });
}

export function showHeadline({ level, text }) {
  byId("headline").className = level;
  setText(byId("headline"), `${LEVEL_SIGNS[level]} ${text}`);
}

export function showBriefing({ headline, launches, tasks, places }) {
  showHeadline(headline);
  showTasks(byId("launches"), launches, () => "⚠ STAND CLEAR");
  showTasks(byId("tasks"), tasks, (task) => `${LEVEL_SIGNS[task.level]} ${task.when}`);
  setText(byId("task-count"), tasks.length > MANY_TASKS ? `(${tasks.length} items)` : "");
  showPlaces(places);
}

export function showAlerts(alerts) {
  byId("alerts").hidden = alerts.length === 0;
  updateList(byId("alerts"), [...new Set(alerts)], {
    key: (alert) => alert,
    create: (alert) => html("li", {}, `⚠ ${alert}`),
  });
}
