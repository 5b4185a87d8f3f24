package dpss.ground.sim.world;

import java.util.SplittableRandom;

/** The independent streams of chance that one seed gives, so that a new draw shifts no other. */
public enum RandomStream {
  WEATHER(0x5745_4154_4845_5200L),
  FAULTS(0x4641_554C_5453_0000L),
  CREW(0x4352_4557_0000_0000L);

  private final long salt;

  RandomStream(long salt) {
    this.salt = salt;
  }

  public SplittableRandom of(long seed) {
    return new SplittableRandom(seed ^ salt).split();
  }
}
