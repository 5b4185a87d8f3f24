/**
 * Records as JSON. Gson reads and writes the text; what is here makes its binding strict, so that a
 * malformed message is refused, and cheap enough for every tick.
 */
package dpss.onboard.support.json;
