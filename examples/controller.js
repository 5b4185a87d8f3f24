// DPSS-A in JavaScript, from docs/protocol.md alone. It takes one UAV's place in a HIL run:
//
//   dpss hil ridge.toml --external 2
//   node examples/controller.js mqtt://127.0.0.1:PORT ridge 2
import { randomUUID } from "node:crypto";
import mqtt from "mqtt";

const [url, mission, number] = process.argv.slice(2);
const uav = Number(number);
const escaped = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
const prefix = `dpss/v1/${encodeURIComponent(mission).replace(/[!'()*~]/g, escaped)}`;
const bootId = randomUUID();

let run = null; // the welcome
let answer = null; // the last one, to repeat if its step comes again
let met = false; // has the neighbour ahead been sensed since the last turn?

function decide({ tick, direction: firstDirection, inputs }) {
  const {
    uavs,
    perimeter_m: perimeterM,
    speed_mps: speedMps,
    braking_m: brakingM,
    meeting_m: meetingM,
    blind_zones: zones,
  } = run.briefing;
  let direction = answer?.direction ?? firstDirection;
  if (inputs.position_m === undefined || inputs.battery_low) {
    return { boot_id: bootId, tick, direction, velocity_mps: 0 };
  }
  const onPathM = Math.min(perimeterM, Math.max(0, inputs.position_m));
  const blind = zones.some(
    ({ direction: way, span }) =>
      way === direction && span.from_m <= onPathM && onPathM <= span.to_m,
  );
  met ||= !blind && (direction > 0 ? inputs.pins.right : inputs.pins.left);
  met ||= inputs.peers.some(
    (peer) =>
      direction * (peer.uav - uav) > 0 && Math.abs(peer.position_m - inputs.position_m) <= meetingM,
  );

  const share = inputs.velocity_mps / speedMps;
  const turningM = inputs.position_m + brakingM * share * Math.abs(share);
  const reached = (placeM) => direction * (turningM - placeM) >= 0;
  const boundaryM = ((direction > 0 ? uav + 1 : uav) * perimeterM) / uavs;
  if ((met && reached(boundaryM)) || reached(direction > 0 ? perimeterM : 0)) {
    direction = -direction;
    met = false;
  }
  return { boot_id: bootId, tick, direction, velocity_mps: direction * speedMps };
}

const client = mqtt.connect(url, {
  username: process.env.DPSS_MQTT_USER,
  password: process.env.DPSS_MQTT_PASSWORD,
});
const send = (kind, body) => client.publish(`${prefix}/uav/${uav}/${kind}`, JSON.stringify(body));
const hello = setInterval(() => send("hello", { boot_id: bootId, controller: "example.js" }), 250);

function take(kind, body) {
  if (kind === "welcome" && body.boot_id === bootId && !run) {
    clearInterval(hello);
    run = body;
    if (body.refusal) {
      console.error(body.refusal);
      process.exit(2);
    }
  } else if (!run || body.run_id !== run.run_id) {
    return;
  } else if (kind === "step") {
    answer = body.sense.tick > (answer?.tick ?? -1) ? decide(body.sense) : answer;
    send("answer", answer);
  } else if (kind === "end") {
    client.end();
  }
}

client.on("connect", () => {
  client.stream.setNoDelay(true);
  client.subscribe(`${prefix}/bench/${uav}/+`);
});
client.on("message", (topic, payload, packet) => {
  try {
    if (!packet.retain) {
      take(topic.split("/").at(-1), JSON.parse(payload));
    }
  } catch (error) {
    console.error(`ignored a malformed message: ${error.message}`);
  }
});
