package dpss.onboard.port.radio;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The port to the other UAVs. Neither method ever waits. */
public interface Radio extends AutoCloseable {
  /** For a mission without beacons. */
  Radio SILENT =
      new Radio() {
        @Override
        public List<Beacon> receive() {
          return List.of();
        }

        @Override
        public void send(Beacon beacon) {}
      };

  /** The authentic beacons that have arrived. */
  List<Beacon> receive();

  void send(Beacon beacon);

  /** Why beacons cannot be sent now, if they cannot. */
  default @Nullable String trouble() {
    return null;
  }

  @Override
  default void close() {}
}
