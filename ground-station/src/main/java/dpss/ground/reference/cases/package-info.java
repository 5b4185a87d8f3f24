/** Files of reference cases, and the results that {@code dpss reference} prints for them. */
package dpss.ground.reference.cases;
