// Beeps while a spare is about to arm, for a crew that is looking at the pads and not at the page.
import { byId } from "../common/dom.js";

const BEEP_HZ = 1400;
const BEEP_S = 0.25;
const BEEP_EVERY_MS = 500;

const siren = { audio: null, wanted: true, alarmed: false };

function beep() {
  const tone = new OscillatorNode(siren.audio, { type: "square", frequency: BEEP_HZ });
  tone.connect(siren.audio.destination);
  tone.start();
  tone.stop(siren.audio.currentTime + BEEP_S);
}

function sounds() {
  return siren.wanted && siren.audio !== null;
}

/** A browser plays sound only after a click, so any first click switches it on. */
function takeClick(event) {
  const onSwitch = event.target === byId("sound");
  if (onSwitch) {
    siren.wanted = !sounds();
  }
  siren.audio ??= new AudioContext();
  byId("sound").setAttribute("aria-pressed", sounds());
  byId("sound").textContent = sounds() ? "Sound is on" : "Sound is off";
  if (onSwitch && sounds()) {
    beep();
  }
}

export function wireSiren() {
  addEventListener("click", takeClick);
  setInterval(() => {
    if (siren.alarmed && sounds()) {
      beep();
    }
  }, BEEP_EVERY_MS);
}

export function soundSiren(alarmed) {
  siren.alarmed = alarmed;
}
