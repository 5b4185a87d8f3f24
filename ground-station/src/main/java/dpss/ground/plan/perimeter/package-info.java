/** Reads perimeters as other programs save them. It never guesses, fetches or expands anything. */
package dpss.ground.plan.perimeter;
