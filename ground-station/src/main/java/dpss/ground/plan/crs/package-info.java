/** Converts between the coordinate systems of users' files and WGS 84. */
package dpss.ground.plan.crs;
