package dpss.onboard.io.mavlink;

import static java.util.Objects.requireNonNull;

import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.Gps2Raw;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SetPositionTargetGlobalInt;
import io.dronefleet.mavlink.common.SetPositionTargetLocalNed;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.common.Timesync;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Frames to bytes and back, for one link. The library has the messages and checksums. Its stream
 * reader is not used: after a false start byte it sits on good frames until enough further bytes
 * have come.
 */
public final class Codec {
  private static final int START_V2 = 0xFD;
  private static final int START_V1 = 0xFE;
  private static final int HEADER_V2 = 10;
  private static final int HEADER_V1 = 6;
  private static final int CHECKSUM_BYTES = 2;
  private static final int SIGNATURE_BYTES = 13;

  /** What the flight program and its autopilot say to each other. */
  static final List<Class<?>> FLIGHT_TYPES =
      List.of(
          Heartbeat.class,
          SysStatus.class,
          SystemTime.class,
          ParamRequestRead.class,
          ParamValue.class,
          GpsRawInt.class,
          Gps2Raw.class,
          Attitude.class,
          GlobalPositionInt.class,
          CommandLong.class,
          CommandAck.class,
          SetPositionTargetLocalNed.class,
          SetPositionTargetGlobalInt.class,
          Timesync.class,
          HomePosition.class,
          ExtendedSysState.class,
          Statustext.class);

  private final Map<Integer, Class<?>> types;

  /** The start of a frame whose rest has not come; never more than one frame's length. */
  private byte[] held = new byte[0];

  private int sequence;

  public Codec() {
    this(List.of());
  }

  /** It also decodes messages of {@code moreTypes}. All others are skipped. */
  public Codec(List<Class<?>> moreTypes) {
    types =
        Stream.concat(FLIGHT_TYPES.stream(), moreTypes.stream())
            .collect(Collectors.toUnmodifiableMap(Codec::idOf, type -> type));
  }

  public static int idOf(Class<?> type) {
    return type.getAnnotation(MavlinkMessageInfo.class).id();
  }

  public byte[] encode(Frame frame) {
    PayloadLayout layout = PayloadLayout.of(frame.message().getClass());
    return MavlinkPacket.createUnsignedMavlink2Packet(
            sequence++ & 0xFF,
            frame.system(),
            frame.component(),
            layout.messageId,
            layout.crcSeed,
            layout.write(frame.message()))
        .getRawBytes();
  }

  /** The frames that these further bytes of the stream complete. */
  public List<Frame> decode(byte[] more, int length) {
    byte[] bytes = Arrays.copyOf(held, held.length + length);
    System.arraycopy(more, 0, bytes, held.length, length);
    List<Frame> frames = new ArrayList<>();
    int unfinishedAt = bytes.length;
    for (int at = 0; at < bytes.length; ) {
      int frameBytes = claimedBytes(bytes, at);
      Frame frame =
          frameBytes > 0 && at + frameBytes <= bytes.length ? parse(bytes, at, frameBytes) : null;
      if (frame != null) {
        frames.add(frame);
        unfinishedAt = bytes.length; // a whole frame proves that an earlier start was false
      } else if (at + frameBytes > bytes.length) {
        unfinishedAt = Math.min(unfinishedAt, at);
      }
      at += frame != null ? frameBytes : 1;
    }
    held = Arrays.copyOfRange(bytes, unfinishedAt, bytes.length);
    return frames;
  }

  /** The least length of a frame that starts here; 0 if none of ours can. */
  private int claimedBytes(byte[] bytes, int at) {
    int start = bytes[at] & 0xFF;
    if (start != START_V2 && start != START_V1) {
      return 0;
    }
    int header = start == START_V2 ? HEADER_V2 : HEADER_V1;
    if (at + header > bytes.length) {
      return header;
    }
    int flags = start == START_V2 ? bytes[at + 2] & 0xFF : 0;
    int id =
        start == START_V1
            ? bytes[at + 5] & 0xFF
            : (bytes[at + 7] & 0xFF) | (bytes[at + 8] & 0xFF) << 8 | (bytes[at + 9] & 0xFF) << 16;
    boolean known = flags <= 1 && types.containsKey(id);
    return known ? header + (bytes[at + 1] & 0xFF) + CHECKSUM_BYTES + flags * SIGNATURE_BYTES : 0;
  }

  private @Nullable Frame parse(byte[] bytes, int at, int frameBytes) {
    byte[] raw = Arrays.copyOfRange(bytes, at, at + frameBytes);
    MavlinkPacket packet =
        (raw[0] & 0xFF) == START_V2
            ? MavlinkPacket.fromV2Bytes(raw)
            : MavlinkPacket.fromV1Bytes(raw);
    PayloadLayout layout = PayloadLayout.of(requireNonNull(types.get(packet.getMessageId())));
    if (!packet.validateCrc(layout.crcSeed)) {
      return null;
    }
    return new Frame(
        packet.getSystemId(), packet.getComponentId(), layout.read(packet.getPayload()));
  }
}
