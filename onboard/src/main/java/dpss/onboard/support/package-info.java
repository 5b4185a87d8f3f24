/** JSON, TOML, text and time: small tools that know nothing of drones. */
package dpss.onboard.support;
