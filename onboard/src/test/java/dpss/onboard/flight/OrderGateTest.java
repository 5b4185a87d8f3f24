package dpss.onboard.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.port.ground.Ack;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderGateTest {
  private static final long NOW_US = 100_000_000;

  private final OrderGate gate = new OrderGate(new Identity(1, "build", "boot", null), "print");
  private final List<Order> obeyed = new ArrayList<>();

  private Ack answer(
      String id, Order.Verb verb, Integer uav, String fingerprint, String bootId, double ageS) {
    Order order =
        new Order(
            id,
            verb,
            uav,
            null,
            fingerprint,
            List.of(new Order.Ticket(1, bootId, NOW_US - (long) (ageS * 1e6))));
    Ack turnedAway = gate.screen(order, NOW_US);
    if (turnedAway != null) {
      return turnedAway;
    }
    obeyed.add(order);
    return gate.answer(order, null);
  }

  @Test
  void aRepeatedCommandIsAnsweredAgainButObeyedOnce() {
    Ack first = answer("a", Order.Verb.START, null, "print", "boot", 1);
    assertThat(first.accepted()).isTrue();
    assertThat(answer("a", Order.Verb.START, null, "print", "boot", 1)).isEqualTo(first);
    assertThat(obeyed).hasSize(1);
  }

  @Test
  void anOldOrForeignStartDoesNothing() {
    assertThat(answer("a", Order.Verb.START, 1, "print", "boot", 5.1).text()).contains("too old");
    assertThat(answer("b", Order.Verb.START, 1, "print", "boot", -1).text()).contains("too old");
    assertThat(answer("c", Order.Verb.START, 1, "print", "earlier boot", 1).text())
        .contains("this start of the program");
    assertThat(answer("d", Order.Verb.START, 1, "other", "boot", 1).text())
        .contains("different mission");
    assertThat(obeyed).isEmpty();
  }

  @Test
  void aCommandThatWasOvertakenByALaterOneDoesNothing() {
    assertThat(answer("late", Order.Verb.LAND, 1, "other mission", "boot", 1).accepted()).isTrue();
    assertThat(answer("early", Order.Verb.RESUME, 1, "print", "boot", 3).accepted()).isFalse();
  }
}
