/** The adapters. Each implements a port with one library, and knows nothing of the flight. */
package dpss.onboard.io;
