/** An aircraft's side of handing its logs to the ground, as specified in docs/protocol.md. */
package dpss.onboard.io.fetch;
