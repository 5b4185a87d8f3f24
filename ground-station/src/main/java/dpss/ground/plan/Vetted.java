package dpss.ground.plan;

import dpss.onboard.error.BadInputException;
import dpss.onboard.mission.Mission;
import dpss.onboard.mission.MissionFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mission whose keys are in order, what to expect of it, and every reason not to fly it. */
public record Vetted(Mission mission, Outlook outlook, List<String> refusals) {
  /**
   * Reads and judges a mission.
   *
   * @param origin names the text in messages
   * @param wantedRevisitS null for the mission's own limit
   * @throws BadInputException if a key is wrong
   */
  public static Vetted of(String text, String origin, @Nullable Double wantedRevisitS) {
    List<String> refusals = new ArrayList<>();
    Mission mission;
    try {
      mission = MissionFile.parse(text, origin);
    } catch (BadInputException e) {
      mission = MissionFile.parseUnvetted(text, origin);
      refusals.add(String.valueOf(e.getMessage()));
    }
    Outlook outlook =
        Outlook.of(mission, wantedRevisitS != null ? wantedRevisitS : mission.limits().revisitS());
    if (outlook.flight() != null) {
      outlook.flight().refusals().forEach(refusal -> refusals.add(origin + ": " + refusal));
    }
    return new Vetted(mission, outlook, List.copyOf(refusals));
  }
}
