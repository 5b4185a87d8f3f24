// The operator's commands and notes.
import { byId, html } from "../common/dom.js";
import { callMonitor } from "./api.js";

const MEANINGS = {
  start: "arm, take off and patrol",
  hold: "stop and hover",
  resume: "go on with the patrol",
  return: "fly home and land",
  land: "land right here",
};

const controls = { notSent: null, hasReliefs: false, piloted: [], asking: null };

/** What could not be sent; null once something could. */
export function lastFailure() {
  return controls.notSent;
}

function confirmed(verb, question) {
  controls.asking = verb;
  const dialog = byId("confirm");
  byId("question").textContent = question;
  dialog.returnValue = "no";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

/**
 * An open question would keep the crew from the button that stops a take-off. One that brings
 * aircraft down may be just as urgent, and stays.
 */
export function dismissQuestion() {
  if (!["return", "land"].includes(controls.asking)) {
    byId("confirm").close("no");
  }
}

async function send(path, body) {
  try {
    await callMonitor(path, body);
    controls.notSent = null;
  } catch (error) {
    controls.notSent = `Not sent: ${error.message}`;
  }
  return controls.notSent === null;
}

function questionOf(verb, uav) {
  if (verb === "ready") {
    return `Is everyone clear of UAV ${uav}? It may then arm and take off by itself, at any moment.`;
  }
  if (verb === "start" && controls.piloted.includes(uav)) {
    return `Take UAV ${uav} over from its pilot, and go on with its flight?`;
  }
  const toAll = uav === undefined;
  const endsShift = controls.hasReliefs && toAll && ["return", "land"].includes(verb);
  const question = `Tell ${toAll ? "all UAVs" : `UAV ${uav}`} to ${MEANINGS[verb]}?`;
  return endsShift ? `${question} That ends the shift.` : question;
}

/** To all if uav is undefined. Each is confirmed first, but for the one that stops a take-off. */
export async function command(verb, uav) {
  if (verb === "stand-down" || (await confirmed(verb, questionOf(verb, uav)))) {
    await send("command", { verb, uav });
  }
}

export function wireControls() {
  for (const button of byId("verbs").querySelectorAll("button")) {
    button.addEventListener("click", () => {
      const target = byId("target").value;
      command(button.dataset.verb, target ? Number(target) : undefined);
    });
  }
  byId("ends").addEventListener("submit", async (event) => {
    event.preventDefault();
    const stretch = { from_m: byId("from").valueAsNumber, to_m: byId("to").valueAsNumber };
    const question = `Tell all UAVs to patrol from ${stretch.from_m} m to ${stretch.to_m} m?`;
    if (await confirmed("perimeter", question)) {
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

export function updateControls({ site, has_reliefs: hasReliefs, uavs }) {
  controls.hasReliefs = hasReliefs;
  controls.piloted = uavs.filter((one) => one.activity === "piloted").map((one) => one.uav);
  if (site) {
    const options = site.layers_m.map((_, uav) => html("option", { value: uav }, `UAV ${uav}`));
    const chosen = byId("target").value;
    byId("target").replaceChildren(byId("target").firstElementChild, ...options);
    byId("target").value = Number(chosen) < options.length ? chosen : "";
    byId("ends").hidden = site.algorithm !== "b";
    byId("verbs").querySelector("[data-verb=stand-down]").hidden = !hasReliefs;
  }
}
