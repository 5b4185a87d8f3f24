/** Writes logs as MCAP files. The format is specified in docs/formats.md. */
package dpss.onboard.io.log;
