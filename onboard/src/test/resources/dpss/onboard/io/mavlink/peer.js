// An independent MAVLink implementation. It prints the fields of the frames that it is given in hex,
// and then frames of its own.
import mavlink from "node-mavlink";

const { MavLinkPacketParser, MavLinkPacketSplitter, MavLinkProtocolV2, common, minimal } = mavlink;
const registry = { ...minimal.REGISTRY, ...common.REGISTRY };

const splitter = new MavLinkPacketSplitter();
const packets = splitter.pipe(new MavLinkPacketParser());
splitter.end(Buffer.from(process.argv[2], "hex"));
const decoded = [];
for await (const { header, protocol, payload } of packets) {
  const type = registry[header.msgid];
  decoded.push({
    name: type.MSG_NAME,
    from: `${header.sysid}/${header.compid}`,
    ...protocol.data(payload, type),
  });
}

const own = [
  [minimal.Heartbeat, { type: 2, autopilot: 12, baseMode: 129, customMode: 393216 }],
  [
    common.GlobalPositionInt,
    {
      timeBootMs: 9000,
      lat: -353632620,
      lon: 1491652370,
      alt: 604500,
      relativeAlt: 20250,
      vx: -300,
      vy: 400,
    },
  ],
  [common.GpsRawInt, { timeUsec: 1n, fixType: 3, satellitesVisible: 11, hAcc: 1200 }],
  [common.SysStatus, { onboardControlSensorsHealth: 0x10000000, batteryRemaining: 73 }],
  [common.ExtendedSysState, { landedState: 2 }],
  [
    common.HomePosition,
    {
      latitude: -353632000,
      longitude: 1491652000,
      altitude: 584250,
      q: [1, 0, 0, 0],
      timeUsec: 0n,
    },
  ],
  [common.SystemTime, { timeUnixUsec: 1800000000000000n }],
  [common.ParamValue, { paramId: "RTL_RETURN_ALT", paramValue: 23, paramType: 9 }],
];
const protocol = new MavLinkProtocolV2(7, 1);
const frames = own.map(([Type, fields], sequence) =>
  protocol.serialize(Object.assign(new Type(), fields), sequence),
);
const asText = (_, value) =>
  Number.isNaN(value) || typeof value === "bigint" ? String(value) : value;
console.log(JSON.stringify({ decoded, encoded: Buffer.concat(frames).toString("hex") }, asText));
