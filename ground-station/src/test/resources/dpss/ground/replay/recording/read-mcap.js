// Reads a log with the reference implementation, checksums included, and prints what is in it.
import { readFileSync } from "node:fs";
import { McapStreamReader } from "@mcap/core";

const reader = new McapStreamReader({ validateCrcs: true });
reader.append(readFileSync(process.argv[2]));
const parse = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const schemas = new Map();
const channels = new Map();
for (let record; (record = reader.nextRecord());) {
  if (record.type === "Schema") {
    schemas.set(record.id, {
      schema: record.name,
      encoding: record.encoding,
      fields: Object.keys(parse(record.data).properties),
    });
  } else if (record.type === "Channel") {
    channels.set(record.id, { topic: record.topic, ...schemas.get(record.schemaId), messages: 0 });
  } else if (record.type === "Message") {
    const channel = channels.get(record.channelId);
    channel.messages++;
    channel.last = parse(record.data);
    channel.last_ns = Number(record.logTime);
  }
}
const topics = Object.fromEntries(
  [...channels.values()].map((channel) => [channel.topic, channel]),
);
console.log(JSON.stringify({ done: reader.done(), topics }));
