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
final class Mishaps {
  /** The simulators have no pins, and the programs' radios are this machine's own loopback. */
  private static final Set<Fault.Kind> OUT_OF_REACH =
      EnumSet.of(
          Fault.Kind.SENSOR_DEAD,
          Fault.Kind.SENSOR_STUCK,
          Fault.Kind.LINK_DOWN,
          Fault.Kind.BROKER_DOWN);

  private final Layout layout;
  private final Apron apron;
  private final Operator operator;
  private final Consumer<String> notices;
  private final List<Fault> coming = new ArrayList<>();
  private final List<Fault> atWork = new ArrayList<>();
  private final List<Fault> struck = new ArrayList<>();

  Mishaps(
      Layout layout, List<Fault> faults, Apron apron, Operator operator, Consumer<String> notices) {
    this.layout = layout;
    this.apron = apron;
    this.operator = operator;
    this.notices = notices;
    for (Fault fault : faults) {
      if (OUT_OF_REACH.contains(fault.kind()) || fault.uav() >= layout.aircraft()) {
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
      apron.running().forEach(uav -> operator.tell(uav, Order.Verb.PERIMETER, fault.stretch()));
      return;
    }
    Stand stand = apron.stand(fault.uav());
    switch (fault.kind()) {
      case UAV_LOST -> {
        apron.killProgram(stand.uav);
        stand.switchOff();
      }
      case UAV_JOINS -> operator.tell(stand.uav, Order.Verb.START);
      case LOW_BATTERY ->
          stand.drainTo(
              requireNonNullElse(fault.size(), layout.mission().flight().reservePercent()));
      case WEAK_BATTERY ->
          stand.weaken(requireNonNullElse(fault.size(), FlyingUav.USUAL_DRAIN_FACTOR));
      case PROCESS_KILLED -> apron.killProgram(stand.uav);
      case PILOT_TAKEOVER -> takeOver(stand);
      default -> setCondition(fault, stand, true);
    }
  }

  private static void takeOver(Stand stand) {
    if (stand.airborne()) {
      stand.simulator.takeOver(stand.handset);
    }
  }

  private void end(Fault fault) throws IOException {
    if (fault.uav() == Fault.NOBODY) {
      return;
    }
    Stand stand = apron.stand(fault.uav());
    switch (fault.kind()) {
      case PROCESS_KILLED -> apron.startProgram(stand.uav);
      case PILOT_TAKEOVER -> handBack(stand);
      default -> setCondition(fault, stand, false);
    }
  }

  private void handBack(Stand stand) {
    if (stand.airborne()) {
      operator.tell(stand.uav, Order.Verb.START);
    }
  }

  private void setCondition(Fault fault, Stand stand, boolean on) throws IOException {
    switch (fault.kind()) {
      case POSITION_LOST -> stand.simulator.setGpsWorks(stand.handset, !on);
      case POSITION_GLITCH -> {
        Offset jump =
            new Offset(0, on ? requireNonNullElse(fault.size(), FlyingUav.USUAL_GLITCH_M) : 0);
        double northDeg = stand.berth.pad().plus(jump).latitude() - stand.berth.pad().latitude();
        stand.simulator.setGlitch(stand.handset, stand.berth, northDeg);
      }
      case LOOP_STALL -> apron.setStalled(stand.uav, on);
      case AUTOPILOT_LINK_DOWN ->
          stand.cable.cut(
              on && fault.ways() != Fault.Ways.FROM_AUTOPILOT,
              on && fault.ways() != Fault.Ways.TO_AUTOPILOT);
      default -> {} // The others are changes, which have no end.
    }
  }
}
