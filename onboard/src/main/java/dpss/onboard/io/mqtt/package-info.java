/** The link to the broker. The protocol is specified in docs/protocol.md. */
package dpss.onboard.io.mqtt;
