package dpss.onboard.port.log;

import dpss.onboard.control.ControllerState;

/**
 * The controller's state before the next {@link Tick}. It is written when a controller starts and
 * once a second, so that a replay can resume after a gap.
 *
 * @param fresh whether a new controller starts here, rather than the last one going on
 */
public record Checkpoint(long timeUs, ControllerState state, boolean fresh) implements LogRecord {}
