/** What a UAV records and reports. The log and the MQTT link both carry these, as JSON. */
package dpss.onboard.port.log;
