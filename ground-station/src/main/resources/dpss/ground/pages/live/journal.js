// The commands that were sent with each UAV's answer, and the notes.
import { byId, html } from "../common/dom.js";
import { numberList, quantity } from "../common/format.js";
import { updateList } from "../common/update.js";

const ANSWER_SIGNS = { accepted: "✓", refused: "✗", waiting: "…", unanswered: "✗", excused: "–" };

/** UAVs that gave the same answer share it, and those that failed come first. */
function describeAnswers(answers) {
  const groups = new Map();
  for (const { uav, state, text } of answers) {
    const words = text ? `${state}: ${text}` : state;
    groups.set(words, { state, uavs: [...(groups.get(words)?.uavs ?? []), uav] });
  }
  const failed = ([, { state }]) => Number(ANSWER_SIGNS[state] === "✗");
  return [...groups]
    .sort((one, other) => failed(other) - failed(one))
    .map(([words, { state, uavs }]) => {
      const who = `UAV ${numberList(uavs)}`;
      return html("span", { class: `answer ${state}` }, `${ANSWER_SIGNS[state]} ${who} ${words}`);
    });
}

function stamp(timeS) {
  return html("span", { class: "remark" }, `${quantity(timeS, "s")} `);
}

export function showJournal({ commands, notes }) {
  const key = (entry) => JSON.stringify(entry);
  const outcome = ({ verb, answers }) => [html("b", {}, verb), ...describeAnswers(answers)];
  updateList(byId("outcome"), commands.slice(-1), {
    key,
    create: (sent) => html("span", {}, "Last command: ", outcome(sent)),
  });
  updateList(byId("commands"), commands.toReversed(), {
    key,
    create: (sent) => html("li", {}, stamp(sent.time_s), outcome(sent)),
  });
  updateList(byId("notes"), [...notes.entries()].toReversed(), {
    key,
    create: ([, note]) => html("li", {}, stamp(note.time_s), note.text),
  });
}
