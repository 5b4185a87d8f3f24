/**
 * The exact engines against which everything else is judged; see docs/engine.md. They share no code
 * with the onboard program, and read no files.
 */
package dpss.ground.reference;
