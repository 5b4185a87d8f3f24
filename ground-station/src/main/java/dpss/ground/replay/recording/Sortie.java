package dpss.ground.replay.recording;

import java.util.ArrayList;
import java.util.List;

/**
 * One aircraft's time in the air.
 *
 * @param first the tick of its take-off
 * @param last the tick of its landing, or the last of its track if it is not seen to land
 */
public record Sortie(Track track, int first, int last) {
  /** An aircraft that is down for less than this has bounced, and not landed. */
  private static final double BOUNCE_S = 3;

  /** In order of time. */
  public static List<Sortie> of(Track track) {
    List<Sortie> sorties = new ArrayList<>();
    int first = -1;
    for (int i = 0; i < track.size(); i++) {
      if (first < 0 && track.airborne(i)) {
        Sortie before = sorties.isEmpty() ? null : sorties.get(sorties.size() - 1);
        boolean bounced = before != null && track.timeS(i) - before.toS() < BOUNCE_S;
        first = bounced ? sorties.remove(sorties.size() - 1).first : i;
      } else if (first >= 0 && !track.airborne(i)) {
        sorties.add(new Sortie(track, first, i));
        first = -1;
      }
    }
    if (first >= 0) {
      sorties.add(new Sortie(track, first, track.size() - 1));
    }
    return sorties;
  }

  public double fromS() {
    return track.timeS(first);
  }

  public double toS() {
    return track.timeS(last);
  }

  public boolean landed() {
    return !track.airborne(last);
  }
}
