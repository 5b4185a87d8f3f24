package dpss.ground.reference.cases;

import dpss.ground.reference.Engine;

/** Which engine answers the cases of Algorithm A. Both give the same results. */
public enum EngineChoice {
  PAPER,
  FAST;

  Engine engine() {
    return this == PAPER ? Engine.paper() : Engine.fast();
  }
}
