/** What is made of a verdict and its logs: pages and exports. */
package dpss.ground.report;
