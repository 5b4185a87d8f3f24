package dpss.hil;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dpss.ground.sim.hil.EmbeddedBroker;
import dpss.ground.station.monitor.MonitorServer;
import dpss.ground.station.monitor.Station;
import dpss.onboard.io.mqtt.Link;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.port.log.Status;
import dpss.testing.Statuses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;

/**
 * A monitor whose aircraft repeat the statuses that a test gives them. A state lasts until the test
 * ends it, however slow the machine is.
 */
final class ScriptedFleet implements AutoCloseable {
  private static final long REPEAT_MS = 500;

  private final Map<Integer, Status> statuses = new ConcurrentHashMap<>();
  private final ScheduledExecutorService repeater = Executors.newSingleThreadScheduledExecutor();
  private final EmbeddedBroker broker;
  private final Link link;
  private final Station station;
  private final MonitorServer server;

  ScriptedFleet(Mission mission, Path folder) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    broker = EmbeddedBroker.start(new InetSocketAddress(loopback, Dpss.freePort()), null, null);
    link = Link.connect(broker.access(), "fleet", List.of());
    station = Station.open(mission, broker.access(), folder, null);
    server = MonitorServer.start(station, new InetSocketAddress(loopback, 0), null);
    Topics topics = Topics.of(mission);
    repeater.scheduleWithFixedDelay(
        () -> statuses.forEach((uav, last) -> link.publish(topics.fromUav(uav, Status.KIND), last)),
        0,
        REPEAT_MS,
        MILLISECONDS);
  }

  String page() {
    return server.url();
  }

  void says(Statuses aircraft) {
    Status status = aircraft.status();
    statuses.put(status.uav(), status);
  }

  @Override
  public void close() {
    repeater.shutdownNow();
    server.close();
    station.close();
    link.close();
    broker.close();
  }
}
