/** Tests the judge: flies drawn missions, and holds each verdict to the truth of its run. */
package dpss.ground.sweep;
