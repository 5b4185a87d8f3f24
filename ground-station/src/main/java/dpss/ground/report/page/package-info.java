/** The HTML pages. Their scripts and styles are in the resources of this package. */
package dpss.ground.report.page;
