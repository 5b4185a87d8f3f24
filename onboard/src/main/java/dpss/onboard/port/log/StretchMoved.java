package dpss.onboard.port.log;

import dpss.onboard.geo.Span;

/** The operator has moved an end of the patrolled stretch. */
public record StretchMoved(long timeUs, Span stretch) implements LogRecord {}
