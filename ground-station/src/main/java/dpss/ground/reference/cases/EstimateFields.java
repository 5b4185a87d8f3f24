package dpss.ground.reference.cases;

import static dpss.ground.reference.cases.CaseParser.required;

import dpss.ground.reference.Estimate;
import java.io.IOException;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An estimate as a case file gives it. */
final class EstimateFields {
  private static final List<String> FIELDS =
      List.of("left_distance", "left_count", "right_distance", "right_count");

  private @Nullable BigFraction leftDistance;
  private @Nullable Long leftCount;
  private @Nullable BigFraction rightDistance;
  private @Nullable Long rightCount;

  private EstimateFields() {}

  static Estimate read(ValueReader in) throws IOException {
    EstimateFields fields = new EstimateFields();
    in.object(FIELDS, field -> fields.readField(field, in));
    return new Estimate(
        required(fields.leftDistance, "left_distance"),
        required(fields.leftCount, "left_count"),
        required(fields.rightDistance, "right_distance"),
        required(fields.rightCount, "right_count"));
  }

  private void readField(String field, ValueReader in) throws IOException {
    switch (field) {
      case "left_distance" -> leftDistance = in.number();
      case "left_count" -> leftCount = in.count(Limits.MAX_BELIEVED_COUNT);
      case "right_distance" -> rightDistance = in.number();
      case "right_count" -> rightCount = in.count(Limits.MAX_BELIEVED_COUNT);
      default -> throw new IllegalStateException("no reader for " + field);
    }
  }
}
