package dpss.ground.reference;

/** A UAV under Algorithm B. Its {@code id} stays the same when others join or leave. */
public record Member(int id, Uav uav, Estimate estimate) {}
