package dpss.ground.replay;

import dpss.onboard.geo.Span;

/**
 * How long a point of {@code stretch} may wait for a visit between two times. A wait that lasts
 * through several of these is held to the greatest so far, from the start of each.
 *
 * @param reason what the limit is for, to follow "the limit is 80 s": "for a settled fleet"
 */
public record WaitLimit(double fromS, double toS, Span stretch, double limitS, String reason) {}
