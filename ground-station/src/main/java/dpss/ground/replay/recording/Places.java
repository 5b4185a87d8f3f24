package dpss.ground.replay.recording;

import dpss.ground.replay.recording.ticks.Samples;
import dpss.onboard.mission.Setting;
import dpss.onboard.port.log.Header;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the aircraft of a shift into the places of its rule. Each place gets one track, through all
 * its reliefs, and is then judged as a single UAV would be.
 */
public final class Places {
  private Places() {}

  /** Without reliefs each aircraft is a place, and the recording is returned as it is. */
  public static Recording of(Recording flown) {
    if (!flown.mission().hasReliefs() || flown.plan().setting() == Setting.SIMULATION) {
      return flown;
    }
    List<Duty> duties = Duty.of(flown);
    List<UavRecording> places = new ArrayList<>();
    for (int number = 0; number < flown.mission().fleet().uavs(); number++) {
      int wanted = number;
      List<Duty> own = duties.stream().filter(duty -> duty.ruleNumber() == wanted).toList();
      if (!own.isEmpty()) {
        places.add(place(flown, number, own));
      }
    }
    return new Recording(
        flown.plan(),
        places,
        flown.stretches(),
        flown.notes(),
        flown.problems(),
        flown.clocks(),
        flown.faults());
  }

  private static UavRecording place(Recording flown, int number, List<Duty> duties) {
    List<Header> headers = new ArrayList<>();
    List<Interval> lost = new ArrayList<>();
    for (Duty duty : duties) {
      UavRecording holder = flown.uav(duty.aircraft());
      holder.headers().stream().filter(header -> !headers.contains(header)).forEach(headers::add);
      holder.lost().stream()
          .filter(
              gap -> gap.overlaps(duty.fromS() - Track.MAX_STEP_S, duty.toS() + Track.MAX_STEP_S))
          .forEach(lost::add);
    }
    return UavRecording.ofPlace(join(number, duties), headers, lost);
  }

  /**
   * While two hold a place, the one that stays longer counts. That is the relief, unless it gave
   * the place up again.
   */
  private static Track join(int number, List<Duty> duties) {
    List<Duty> lasting = new ArrayList<>();
    for (Duty duty : duties) {
      if (lasting.isEmpty() || duty.toS() > lasting.get(lasting.size() - 1).toS()) {
        lasting.add(duty);
      }
    }
    Samples samples = duties.get(0).track().samples().emptyBeside();
    for (int index = 0; index < lasting.size(); index++) {
      Duty duty = lasting.get(index);
      Track track = duty.track();
      double untilS =
          index + 1 < lasting.size() ? lasting.get(index + 1).fromS() : Double.POSITIVE_INFINITY;
      for (int i = duty.first(); i <= duty.last() && track.timeS(i) < untilS; i++) {
        samples.add(track.samples(), i, -track.zeroUs(), i > duty.first());
      }
    }
    return new Track(number, samples, 0);
  }
}
