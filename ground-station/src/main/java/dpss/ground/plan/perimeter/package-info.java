/**
 * Chooses the perimeter among the lines in a user's file, and says what became of the rest. The
 * readers are in {@code format} and {@code table}, and hand what they find to {@code collect}.
 */
package dpss.ground.plan.perimeter;
