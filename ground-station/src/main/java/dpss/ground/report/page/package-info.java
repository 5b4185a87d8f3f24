/**
 * The data of the HTML pages, and what puts each together. Their templates, scripts and styles are
 * in the resources, under {@code dpss/ground/pages}.
 */
package dpss.ground.report.page;
