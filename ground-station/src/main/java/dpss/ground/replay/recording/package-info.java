/**
 * A flight as its logs tell it, on one clock: what the judge, the report and the exports read.
 *
 * <p>{@code LogLoader} finds and reads the logs, and reduces each to a {@code LogDigest}. {@code
 * FlightAssembler} lines up their clocks and joins them into a {@code Recording}, which has a
 * {@code Track} for each aircraft.
 */
package dpss.ground.replay.recording;
