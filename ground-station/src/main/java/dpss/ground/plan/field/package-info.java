/**
 * Plans a whole flight before anybody drives out: its pads, its layers, and what it can achieve.
 */
package dpss.ground.plan.field;
