// Works on logs with MCAP's reference library and the compressions' own programs.
//   read LOG [FROM_S TO_S]                    prints what the index leads to
//   merge OUT COMPRESSION SKIPPED_TOPIC LOG...  rewrites logs as one, with channels numbered anew
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { McapIndexedReader, McapStreamReader, McapWriter, TempBuffer } from "@mcap/core";

const run = (program, options, input) =>
  execFileSync(program, ["-cq", ...options], { input, maxBuffer: 1 << 30 });
const decompressHandlers = {
  zstd: (bytes) => run("zstd", ["-d"], bytes),
  lz4: (bytes) => run("lz4", ["-d"], bytes),
};
// A window over 8 MB and blocks that refer to each other are what simple readers refuse.
const compressOptions = { zstd: ["--long=25"], lz4: ["-BD", "-B4"] };
const parse = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const nanoseconds = (seconds) => (seconds === undefined ? undefined : BigInt(seconds * 1e9));

function open(file) {
  const readable = new TempBuffer(readFileSync(file));
  return McapIndexedReader.Initialize({ readable, decompressHandlers });
}

function streamsToItsEnd(file) {
  const reader = new McapStreamReader({ validateCrcs: true, decompressHandlers });
  reader.append(readFileSync(file));
  while (reader.nextRecord()) {
    // Reading a record checks it.
  }
  return reader.done();
}

async function read(file, fromS, toS) {
  const reader = await open(file);
  const topics = {};
  const range = { startTime: nanoseconds(fromS), endTime: nanoseconds(toS) };
  for await (const message of reader.readMessages(range)) {
    const channel = reader.channelsById.get(message.channelId);
    const schema = reader.schemasById.get(channel.schemaId);
    const topic = (topics[channel.topic] ??= {
      schema: schema.name,
      encoding: schema.encoding,
      fields: Object.keys(parse(schema.data).properties),
      counted: Number(reader.statistics.channelMessageCounts.get(channel.id)),
      messages: 0,
    });
    topic.messages++;
    topic.last = parse(message.data);
    topic.last_ns = Number(message.logTime);
  }
  const chunks = reader.chunkIndexes.length;
  console.log(JSON.stringify({ done: streamsToItsEnd(file), chunks, topics }));
}

async function merge(out, compression, skippedTopic, ...files) {
  const writable = new TempBuffer();
  const compressChunk = (bytes) => ({
    compression,
    compressedData: run(compression, compressOptions[compression], bytes),
  });
  const writer = new McapWriter({
    writable,
    useChunks: compression !== "unchunked",
    compressChunk: compression in compressOptions ? compressChunk : undefined,
  });
  await writer.start({ profile: "", library: "test" });
  const messages = [];
  for (const file of files) {
    const reader = await open(file);
    const ids = new Map();
    for (const channel of [...reader.channelsById.values()].reverse()) {
      const schemaId = await writer.registerSchema(reader.schemasById.get(channel.schemaId));
      ids.set(channel.id, await writer.registerChannel({ ...channel, schemaId }));
    }
    for await (const message of reader.readMessages()) {
      if (reader.channelsById.get(message.channelId).topic !== skippedTopic) {
        messages.push({ ...message, channelId: ids.get(message.channelId) });
      }
    }
  }
  await writer.addMetadata({ name: "crew", metadata: new Map([["site", "ridge"]]) });
  for (const message of messages.sort((a, b) => Number(a.logTime - b.logTime))) {
    await writer.addMessage(message);
  }
  await writer.end();
  writeFileSync(out, writable.get());
}

const [command, ...words] = process.argv.slice(2);
await { read, merge }[command](...words);
