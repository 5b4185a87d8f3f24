package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The time from the start or a change to the next change. All times count from the start.
 *
 * @param consensusAt from when every estimate is right; null if not within this stretch
 * @param convergedAt the last instant at which a UAV is outside its true segment, or {@code from};
 *     null if the team has not converged within this stretch
 */
public record Stretch(
    BigFraction from,
    int uavs,
    BigFraction leftEnd,
    BigFraction rightEnd,
    @Nullable BigFraction consensusAt,
    @Nullable BigFraction convergedAt) {}
