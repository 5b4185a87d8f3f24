package dpss.ground.reference.cases;

import static dpss.ground.reference.cases.CaseParser.required;
import static java.util.Objects.requireNonNullElse;

import dpss.ground.reference.Change;
import dpss.ground.reference.Estimate;
import dpss.ground.reference.Member;
import dpss.ground.reference.Uav;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A change as a case file gives it. The kinds are named as in a mission's faults. */
final class ChangeFields {
  private static final List<String> FIELDS =
      List.of("time", "kind", "uav", "position", "direction", "estimate", "left_end", "right_end");

  private final List<String> given = new ArrayList<>();
  private @Nullable BigFraction time;
  private @Nullable String kind;
  private @Nullable Integer uav;
  private @Nullable BigFraction position;
  private @Nullable Integer direction;
  private Estimate estimate = Estimate.NOTHING;
  private @Nullable BigFraction leftEnd;
  private @Nullable BigFraction rightEnd;

  private ChangeFields() {}

  static ChangeFields read(ValueReader in) throws IOException {
    ChangeFields fields = new ChangeFields();
    in.object(FIELDS, field -> fields.readField(field, in));
    return fields;
  }

  private void readField(String field, ValueReader in) throws IOException {
    given.add(field);
    switch (field) {
      case "time" -> time = in.time();
      case "kind" -> kind = in.text().strip();
      case "uav" -> uav = (int) in.count(Integer.MAX_VALUE);
      case "position" -> position = in.number();
      case "direction" -> direction = in.direction();
      case "estimate" -> estimate = EstimateFields.read(in);
      case "left_end" -> leftEnd = in.number();
      case "right_end" -> rightEnd = in.number();
      default -> throw new IllegalStateException("no reader for " + field);
    }
  }

  /** An end that is not given stays where {@code before} has it. */
  Change toChange(Change.MovedEnds before) {
    BigFraction when = required(time, "time");
    String what = required(kind, "kind");
    return switch (what) {
      case "uav-lost" -> {
        allowOnly("time", "kind", "uav");
        yield new Change.Loss(when, required(uav, "uav"));
      }
      case "uav-joins" -> {
        allowOnly("time", "kind", "uav", "position", "direction", "estimate");
        Uav joiner = new Uav(required(position, "position"), required(direction, "direction"));
        yield new Change.Join(when, new Member(required(uav, "uav"), joiner, estimate));
      }
      case "perimeter-changes" -> {
        allowOnly("time", "kind", "left_end", "right_end");
        yield new Change.MovedEnds(
            when,
            requireNonNullElse(leftEnd, before.leftEnd()),
            requireNonNullElse(rightEnd, before.rightEnd()));
      }
      default ->
          throw new IllegalArgumentException(
              "unknown kind of change "
                  + ValueReader.quoted(what)
                  + "; use uav-lost, uav-joins or perimeter-changes");
    };
  }

  private void allowOnly(String... allowed) {
    for (String field : given) {
      if (!List.of(allowed).contains(field)) {
        throw new IllegalArgumentException(
            '"' + field + "\" means nothing to a change of kind " + kind + "; remove it");
      }
    }
  }
}
