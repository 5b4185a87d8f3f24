package dpss.onboard.flight;

import dpss.onboard.route.Course;
import dpss.onboard.route.Pad;

/**
 * What belongs to one flight from take-off to landing, whatever its stage.
 *
 * @param place the number in the rule that it holds, or is making for
 */
record Sortie(Pad pad, int place, Guidance guidance, Energy energy, Alarms alarms) {
  Sortie with(Guidance next) {
    return new Sortie(pad, place, next, energy, alarms);
  }

  Sortie with(Course course) {
    return with(guidance.with(course));
  }

  Sortie with(Energy next) {
    return new Sortie(pad, place, guidance, next, alarms);
  }

  Sortie with(Alarms next) {
    return new Sortie(pad, place, guidance, energy, next);
  }

  Sortie forPlace(int other) {
    return new Sortie(pad, other, guidance, energy, alarms);
  }

  Course course() {
    return guidance.course();
  }
}
