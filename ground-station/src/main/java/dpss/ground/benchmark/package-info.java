/**
 * The benchmarks of {@code dpss benchmark}. Each is a ratio to a baseline measured in the same run.
 */
package dpss.ground.benchmark;
