package dpss.onboard.io.beacon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dpss.onboard.error.BadInputException;
import dpss.onboard.port.radio.Beacon;
import dpss.onboard.support.json.Json;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Signs and checks beacons. The mission is part of the key, so another fleet's are foreign. */
public final class BeaconSeal {
  public static final String KEY_VARIABLE = "DPSS_BEACON_KEY";
  private static final int MIN_KEY_LENGTH = 16;
  private static final int TAG_BYTES = 16;
  private static final String ALGORITHM = "HmacSHA256";

  private final Mac mac;

  public BeaconSeal(String key, String fingerprint) {
    if (key.length() < MIN_KEY_LENGTH) {
      throw new BadInputException(
          "the beacon key is too short. Make one with 'openssl rand -hex 32', the same for all UAVs.");
    }
    try {
      mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec((fingerprint + key).getBytes(UTF_8), ALGORITHM));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has " + ALGORITHM, e);
    }
  }

  /** The tag, then the beacon as JSON. */
  byte[] seal(Beacon beacon) {
    byte[] json = Json.writeBytes(beacon);
    return ByteBuffer.allocate(TAG_BYTES + json.length).put(tag(json)).put(json).array();
  }

  /** Null unless it was sealed with this key, for this mission. */
  public @Nullable Beacon open(byte[] datagram) {
    if (datagram.length <= TAG_BYTES) {
      return null;
    }
    byte[] json = Arrays.copyOfRange(datagram, TAG_BYTES, datagram.length);
    try {
      return MessageDigest.isEqual(tag(json), Arrays.copyOf(datagram, TAG_BYTES))
          ? Json.read(json, Beacon.class)
          : null;
    } catch (Json.MalformedException e) {
      return null;
    }
  }

  private byte[] tag(byte[] json) {
    return Arrays.copyOf(mac.doFinal(json), TAG_BYTES);
  }
}
