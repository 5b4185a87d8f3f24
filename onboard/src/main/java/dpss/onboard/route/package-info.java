/** The ways out and home, the heights on them, and what they cost. */
package dpss.onboard.route;
