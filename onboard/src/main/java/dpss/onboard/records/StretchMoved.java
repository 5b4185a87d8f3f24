package dpss.onboard.records;

import dpss.onboard.geo.Span;

/** The operator has moved an end of the patrolled stretch. */
public record StretchMoved(long timeUs, Span stretch) implements LogRecord {}
