package dpss.ground.sim.firmware;

import static java.util.Objects.requireNonNullElse;

import dpss.ground.sim.world.FlyingUav;
import dpss.onboard.geo.Offset;
import dpss.onboard.mission.Fault;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Makes a run's faults happen on real simulators, each at its time. */
final class FaultInjector {
  /** The simulators have no pins, and the programs' radios are this machine's own loopback. */
  private static final Set<Fault.Kind> OUT_OF_REACH =
      EnumSet.of(
          Fault.Kind.SENSOR_DEAD,
          Fault.Kind.SENSOR_STUCK,
          Fault.Kind.LINK_DOWN,
          Fault.Kind.BROKER_DOWN);

  private final FirmwareRun planned;
  private final FirmwareFleet fleet;
  private final Operator operator;
  private final Consumer<String> notices;
  private final List<Fault> coming = new ArrayList<>();
  private final List<Fault> atWork = new ArrayList<>();
  private final List<Fault> struck = new ArrayList<>();

  FaultInjector(
      FirmwareRun planned,
      List<Fault> faults,
      FirmwareFleet fleet,
      Operator operator,
      Consumer<String> notices) {
    this.planned = planned;
    this.fleet = fleet;
    this.operator = operator;
    this.notices = notices;
    for (Fault fault : faults) {
      if (OUT_OF_REACH.contains(fault.kind()) || fault.uav() >= planned.aircraft()) {
        notices.accept(
            "Left out, as it cannot be made on real firmware: " + fault.describe() + ".");
      } else {
        coming.add(fault);
      }
    }
  }

  /** {@code timeS} counts from the start command. */
  void work(double timeS) throws IOException {
    for (Fault fault : List.copyOf(coming)) {
      if (timeS >= fault.atS()) {
        coming.remove(fault);
        notices.accept(Text.format("%.0f s: %s.", timeS, fault.describe()));
        struck.add(fault);
        atWork.add(fault);
        begin(fault);
      }
    }
    for (Fault fault : List.copyOf(atWork)) {
      if (timeS >= fault.untilS()) {
        atWork.remove(fault);
        end(fault);
      }
    }
  }

  List<Fault> struck() {
    return struck;
  }

  /** Whether a pilot is flying that UAV now. */
  boolean piloted(int uav) {
    return atWork.stream()
        .anyMatch(fault -> fault.kind() == Fault.Kind.PILOT_TAKEOVER && fault.uav() == uav);
  }

  /** So that no program is left standing still when the run ends. */
  void endStalls() throws IOException {
    for (Fault fault : atWork) {
      if (fault.kind() == Fault.Kind.LOOP_STALL) {
        end(fault);
      }
    }
  }

  private void begin(Fault fault) throws IOException {
    if (fault.kind() == Fault.Kind.PERIMETER_CHANGES) {
      fleet.running().forEach(uav -> operator.tell(uav, Order.Verb.PERIMETER, fault.stretch()));
      return;
    }
    FirmwareAircraft aircraft = fleet.aircraft(fault.uav());
    switch (fault.kind()) {
      case UAV_LOST -> {
        fleet.killProgram(aircraft.uav);
        aircraft.switchOff();
      }
      case UAV_JOINS -> operator.tell(aircraft.uav, Order.Verb.START);
      case LOW_BATTERY ->
          aircraft.drainTo(
              requireNonNullElse(fault.size(), planned.mission().flight().reservePercent()));
      case WEAK_BATTERY ->
          aircraft.weaken(requireNonNullElse(fault.size(), FlyingUav.USUAL_DRAIN_FACTOR));
      case PROCESS_KILLED -> fleet.killProgram(aircraft.uav);
      case PILOT_TAKEOVER -> takeOver(aircraft);
      default -> setCondition(fault, aircraft, true);
    }
  }

  private static void takeOver(FirmwareAircraft aircraft) {
    if (aircraft.airborne()) {
      aircraft.simulator.takeOver(aircraft.control);
    }
  }

  private void end(Fault fault) throws IOException {
    if (fault.uav() == Fault.NOBODY) {
      return;
    }
    FirmwareAircraft aircraft = fleet.aircraft(fault.uav());
    switch (fault.kind()) {
      case PROCESS_KILLED -> fleet.startProgram(aircraft.uav);
      case PILOT_TAKEOVER -> handBack(aircraft);
      default -> setCondition(fault, aircraft, false);
    }
  }

  private void handBack(FirmwareAircraft aircraft) {
    if (aircraft.airborne()) {
      operator.tell(aircraft.uav, Order.Verb.START);
    }
  }

  private void setCondition(Fault fault, FirmwareAircraft aircraft, boolean on) throws IOException {
    switch (fault.kind()) {
      case POSITION_LOST -> aircraft.simulator.setGpsWorks(aircraft.control, !on);
      case POSITION_GLITCH -> {
        Offset jump =
            new Offset(0, on ? requireNonNullElse(fault.size(), FlyingUav.USUAL_GLITCH_M) : 0);
        double northDeg =
            aircraft.setup.pad().plus(jump).latitude() - aircraft.setup.pad().latitude();
        aircraft.simulator.setGlitch(aircraft.control, aircraft.setup, northDeg);
      }
      case LOOP_STALL -> fleet.setStalled(aircraft.uav, on);
      case AUTOPILOT_LINK_DOWN ->
          aircraft.relay.cut(
              on && fault.ways() != Fault.Ways.FROM_AUTOPILOT,
              on && fault.ways() != Fault.Ways.TO_AUTOPILOT);
      default -> {} // The others are changes, which have no end.
    }
  }
}
