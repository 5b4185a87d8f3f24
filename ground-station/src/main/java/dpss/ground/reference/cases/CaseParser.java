package dpss.ground.reference.cases;

import dpss.ground.reference.Change;
import dpss.ground.reference.Ensemble;
import dpss.ground.reference.Estimate;
import dpss.ground.reference.Fractions;
import dpss.ground.reference.Member;
import dpss.ground.reference.Scenario;
import dpss.ground.reference.Uav;
import dpss.onboard.support.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads one line of a case file. Its fields may come in any order. */
final class CaseParser {
  private static final List<String> FIELDS =
      List.of(
          "name",
          "positions",
          "directions",
          "at",
          "flips_until",
          "perimeter",
          "estimates",
          "changes");

  private final ValueReader in;
  private @Nullable String name;
  private @Nullable List<BigFraction> positions;
  private @Nullable List<Integer> directions;
  private @Nullable List<BigFraction> at;
  private @Nullable BigFraction flipsUntil;
  private @Nullable BigFraction perimeter;
  private @Nullable List<Estimate> estimates;
  private List<ChangeFields> changes = List.of();

  private CaseParser(String line) {
    in = new ValueReader(line);
  }

  /** Throws {@link IllegalArgumentException}, with the cause and remedy, for a bad line. */
  static ReferenceCase parse(String line) {
    CaseParser parser = new CaseParser(line);
    try {
      parser.in.object(FIELDS, parser::readField);
      parser.in.end();
    } catch (IOException malformed) {
      throw new IllegalArgumentException(
          "this is not valid JSON; write each case as one whole object, on a line of its own",
          malformed);
    }
    return parser.toCase();
  }

  static <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw new IllegalArgumentException('"' + field + "\" is missing; add it");
    }
    return value;
  }

  private void readField(String field) throws IOException {
    switch (field) {
      case "name" -> name = in.text();
      case "positions" -> positions = in.list(Limits.MAX_UAVS, in::number);
      case "directions" -> directions = in.list(Limits.MAX_UAVS, in::direction);
      case "at" -> at = in.list(Limits.MAX_SAMPLES, in::time);
      case "flips_until" -> flipsUntil = in.time();
      case "perimeter" -> perimeter = in.number();
      case "estimates" -> estimates = in.list(Limits.MAX_UAVS_B, () -> EstimateFields.read(in));
      case "changes" -> changes = in.list(Limits.MAX_CHANGES, () -> ChangeFields.read(in));
      default -> throw new IllegalStateException("no reader for " + field);
    }
  }

  private ReferenceCase toCase() {
    String caseName = required(name, "name");
    List<BigFraction> places = required(positions, "positions");
    List<Integer> headings = required(directions, "directions");
    requireOneEach(headings, "direction", places);
    ReferenceCase.Wanted wanted = new ReferenceCase.Wanted(at, flipsUntil);
    if (estimates != null) {
      requireOneEach(estimates, "estimate", places);
      List<Member> members = new ArrayList<>();
      for (int i = 0; i < places.size(); i++) {
        members.add(new Member(i, new Uav(places.get(i), headings.get(i)), estimates.get(i)));
      }
      return new ReferenceCase.OfB(caseName, scenario(members), wanted);
    }
    boolean ownPerimeter = perimeter != null && !perimeter.equals(BigFraction.of(places.size()));
    if (ownPerimeter || !changes.isEmpty()) {
      throw new IllegalArgumentException(
          "\"perimeter\" and \"changes\" belong to Algorithm B; add \"estimates\", or remove them"
              + " and give the positions in segments");
    }
    return new ReferenceCase.OfA(caseName, Ensemble.of(places, headings), wanted);
  }

  private Scenario scenario(List<Member> members) {
    BigFraction length = required(perimeter, "perimeter");
    Change.MovedEnds ends = new Change.MovedEnds(BigFraction.ZERO, BigFraction.ZERO, length);
    List<Change> resolved = new ArrayList<>();
    for (ChangeFields fields : changes) {
      Change change = fields.toChange(ends);
      if (change instanceof Change.MovedEnds moved) {
        ends = moved;
      }
      resolved.add(change);
    }
    Scenario scenario = new Scenario(BigFraction.ZERO, length, members, resolved);
    for (Member member : members) {
      BigFraction place = member.uav().location();
      if (place.signum() < 0 || place.compareTo(length) > 0) {
        throw new IllegalArgumentException(
            Text.format(
                "UAV %d is off the perimeter; positions go from 0 to %s",
                member.id(), Fractions.format(length)));
      }
    }
    return scenario;
  }

  private static void requireOneEach(List<?> values, String noun, List<BigFraction> places) {
    if (values.size() != places.size()) {
      throw new IllegalArgumentException(
          Text.format(
              "%s but %s; give one of each for every UAV",
              Text.count(places.size(), "position"), Text.count(values.size(), noun)));
    }
  }
}
