/**
 * What holds for every format: limits, coordinate systems, points without a fix, holes and names.
 */
package dpss.ground.plan.perimeter.collect;
