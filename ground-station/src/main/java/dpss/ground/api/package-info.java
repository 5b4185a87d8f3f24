/** What a user's own JUnit test needs to fly a scenario. See docs/hil.md. */
package dpss.ground.api;
