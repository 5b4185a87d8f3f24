/** From a perimeter to a mission that can be flown, and what to expect of it. */
package dpss.ground.plan;
