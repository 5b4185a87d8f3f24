package dpss.onboard.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dpss.onboard.bench.Protocol;
import dpss.onboard.bench.Sense;
import dpss.onboard.control.Ends;
import dpss.onboard.control.Inputs;
import dpss.onboard.control.Outputs;
import dpss.onboard.control.Peer;
import dpss.onboard.control.Pins;
import dpss.onboard.error.BadInputException;
import dpss.onboard.geo.Fix;
import dpss.onboard.geo.Span;
import dpss.onboard.patrol.Estimate;
import dpss.onboard.patrol.Phase;
import dpss.onboard.port.ground.Order;
import dpss.onboard.support.json.Json;
import dpss.testing.Fuzz;
import dpss.testing.Missions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void aMissionsNameStaysOneLevelOfATopic() {
    Topics topics = Topics.of(Missions.line(2).named("a/+ #é").mission());
    assertThat(topics.fromUav(1, "status")).isEqualTo("dpss/v1/a%2F%2B%20%23%C3%A9/uav/1/status");
    assertThat(Topics.parse(topics.fromUav(1, "status")))
        .isEqualTo(new Topics.Address(topics, 1, "status"));
    assertThat(Topics.parse("dpss/v1/a/uav/-1/status")).isNull();
  }

  @Test
  void aBrokerShowsNoSecret() {
    assertThat(new Broker("mqtts://base", "ann", "hunter2", null)).hasToString("ssl://base:8883");
    assertThatThrownBy(() -> Broker.at("tcp://ann:hunter2@base"))
        .hasMessageContaining(Broker.PASSWORD_VARIABLE)
        .hasMessageNotContaining("hunter2");
    assertThatThrownBy(() -> Broker.at("http://base")).isInstanceOf(BadInputException.class);
  }

  @Test
  void aMissingMemberIsMalformedAndAnUnknownOneIsSkipped() {
    assertThat(
            message("{\"boot_id\":\"b\",\"tick\":3,\"velocity_mps\":5}").as(Protocol.Answer.class))
        .isNull();
    assertThat(
            message("{\"boot_id\":\"b\",\"tick\":3,\"direction\":0,\"velocity_mps\":5}")
                .as(Protocol.Answer.class))
        .isNull();
    assertThat(
            message("{\"boot_id\":\"b\",\"tick\":3,\"direction\":1,\"velocity_mps\":5,\"new\":[]}")
                .as(Protocol.Answer.class)
                .outputs())
        .isEqualTo(Outputs.motion(1, 5));
  }

  @Test
  void damagedMessagesAreDecodedOrDropped() {
    Inputs inputs =
        new Inputs(
            1.5,
            5,
            Pins.QUIET,
            List.of(new Peer(1, 2, 1, new Estimate(0, 1, 9, 2))),
            Ends.NONE,
            false);
    List<Record> samples =
        List.of(
            new Protocol.Step(
                "r", new Sense(7, 1, new Fix(47, 8, 20), inputs, null, true, 0), null),
            new Protocol.Answer("b", 7, 1, 5, Phase.MEETING, null, null, null),
            new Protocol.Welcome(
                "b", "r", false, Protocol.Briefing.of(Missions.square(3).plan()), null),
            new Order(
                "i",
                Order.Verb.START,
                1,
                new Span(0, 9),
                "f",
                List.of(new Order.Ticket(1, "b", 9))));
    Random random = new Random(2);
    int dropped = 0;
    for (int trial = 0; trial < 8_000; trial++) {
      Record sample = samples.get(trial % samples.size());
      assertThat(message(Json.write(sample)).as(sample.getClass())).isEqualTo(sample);
      dropped +=
          message(new String(Fuzz.mutate(Json.writeBytes(sample), random), UTF_8))
                      .as(sample.getClass())
                  == null
              ? 1
              : 0;
    }
    assertThat(dropped).isBetween(6_000, 7_999);
  }

  private static Message message(String payload) {
    return new Message("t", new Topics.Address(Topics.OF_ANY, 0, "k"), payload);
  }
}
