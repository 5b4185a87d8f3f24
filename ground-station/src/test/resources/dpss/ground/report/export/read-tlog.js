// Reads a tlog with an independent MAVLink implementation, and prints each message with its time.
import { readFileSync } from "node:fs";
import mavlink from "node-mavlink";

const { MavLinkPacketParser, MavLinkPacketSplitter, common, minimal } = mavlink;
const registry = { ...minimal.REGISTRY, ...common.REGISTRY };
const TIME_BYTES = 8;
const HEADER_AND_CHECKSUM_BYTES = 12;

const file = readFileSync(process.argv[2]);
const splitter = new MavLinkPacketSplitter();
const packets = splitter.pipe(new MavLinkPacketParser());
const times = [];
for (let at = 0; at < file.length;) {
  times.push(Number(file.readBigUInt64BE(at)));
  const end = at + TIME_BYTES + HEADER_AND_CHECKSUM_BYTES + file[at + TIME_BYTES + 1];
  splitter.write(file.subarray(at + TIME_BYTES, end));
  at = end;
}
splitter.end();

const messages = [];
for await (const { header, protocol, payload } of packets) {
  const type = registry[header.msgid];
  const { lat, lon } = protocol.data(payload, type);
  const unixUs = times[messages.length];
  messages.push({ name: type.MSG_NAME, component: header.compid, unix_us: unixUs, lat, lon });
}
console.log(JSON.stringify({ frames: times.length, messages }));
