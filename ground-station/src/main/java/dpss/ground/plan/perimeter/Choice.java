package dpss.ground.plan.perimeter;

import java.util.List;

/**
 * The line that was taken from a file.
 *
 * @param notes sentences on what was converted, joined, dropped and left out
 * @param warnings sentences on what may be wrong with it
 */
public record Choice(Candidate line, List<String> notes, List<String> warnings) {}
