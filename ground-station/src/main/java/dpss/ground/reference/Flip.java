package dpss.ground.reference;

import org.apache.commons.numbers.fraction.BigFraction;

/** A change of direction: when, of which UAV and where. */
public record Flip(BigFraction time, int uav, BigFraction position) {}
