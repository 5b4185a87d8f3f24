// The operator's commands, each confirmed first, and the notes.
import { byId, html, quantity } from "./dom.js";
import { callMonitor } from "./monitor-api.js";

const MEANINGS = {
  start: "arm, take off and patrol",
  hold: "stop and hover",
  resume: "go on with the patrol",
  return: "fly home and land",
  land: "land right here",
};
const ANSWER_SIGNS = { accepted: "✓", refused: "✗", waiting: "…", unanswered: "✗", excused: "–" };

function confirmed(question) {
  const dialog = byId("confirm");
  byId("question").textContent = question;
  dialog.returnValue = "no";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

/** onFailure is told what could not be sent, and null once something could. */
export function wireControls(onFailure) {
  const send = async (path, body) => {
    try {
      await callMonitor(path, body);
      onFailure(null);
      return true;
    } catch (error) {
      onFailure(`Not sent: ${error.message}`);
      return false;
    }
  };
  for (const button of byId("verbs").querySelectorAll("button")) {
    button.addEventListener("click", async () => {
      const { verb } = button.dataset;
      const target = byId("target").value;
      if (await confirmed(`Tell ${target ? `UAV ${target}` : "all UAVs"} to ${MEANINGS[verb]}?`)) {
        await send("command", { verb, uav: target ? Number(target) : undefined });
      }
    });
  }
  byId("ends").addEventListener("submit", async (event) => {
    event.preventDefault();
    const stretch = { from_m: byId("from").valueAsNumber, to_m: byId("to").valueAsNumber };
    if (await confirmed(`Tell all UAVs to patrol from ${stretch.from_m} m to ${stretch.to_m} m?`)) {
      await send("command", { verb: "perimeter", stretch });
    }
  });
  byId("note").addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await send("note", { text: byId("note-text").value })) {
      byId("note-text").value = "";
    }
  });
}

export function offerTargets(site) {
  const options = site.layers_m.map((_, uav) => html("option", { value: uav }, `UAV ${uav}`));
  byId("target").replaceChildren(byId("target").firstElementChild, ...options);
  byId("ends").hidden = site.algorithm !== "b";
}

export function showJournal({ commands, notes }) {
  const stamp = (timeS) => html("span", { class: "remark" }, `${quantity(timeS, "s")} `);
  const answer = ({ uav, state, text }) =>
    html(
      "span",
      { class: `answer ${state}` },
      `${ANSWER_SIGNS[state]} UAV ${uav} ${state}${state === "refused" ? `: ${text}` : ""}`,
    );
  const command = ({ time_s: timeS, verb, answers }) =>
    html("li", {}, stamp(timeS), html("b", {}, verb), answers.map(answer));
  byId("commands").replaceChildren(...commands.toReversed().map(command));
  byId("notes").replaceChildren(
    ...notes.toReversed().map((note) => html("li", {}, stamp(note.time_s), note.text)),
  );
}
