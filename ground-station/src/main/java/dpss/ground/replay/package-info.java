/**
 * The judge, which never sees the simulator's truth. Logs ({@code mcap}) become a {@code
 * recording}; {@code evidence} is worked out from that; the {@code checks} hold it to the {@link
 * dpss.ground.replay.Tolerances}; and {@link dpss.ground.replay.Judge} sums them up in a verdict.
 */
package dpss.ground.replay;
