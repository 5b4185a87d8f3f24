/** Tables of any layout, and well-known text, which mostly comes in one. */
package dpss.ground.plan.perimeter.table;
