/**
 * The command line of {@code dpss}. It reads arguments, calls the other packages and prints.
 *
 * <p>{@code XCommand} is the command {@code dpss x}, and {@link dpss.ground.cli.Main} lists them.
 * {@code XOptions} is a group of options with the checks on them. {@code XText} words one kind of
 * result for a terminal.
 */
package dpss.ground.cli;
