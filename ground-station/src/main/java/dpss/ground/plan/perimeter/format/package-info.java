/** A reader for each format that is not a table. {@code Formats} tells which one a file needs. */
package dpss.ground.plan.perimeter.format;
