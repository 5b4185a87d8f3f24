/**
 * TOML files that people write. The tomlj library parses them. What is here reports every mistake
 * with its line and remedy, fingerprints a file, and keeps a long list of points out of the
 * library's memory.
 */
package dpss.onboard.support.toml;
