package dpss.hil;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dpss.onboard.bench.Protocol;
import dpss.onboard.io.mqtt.Topics;
import dpss.onboard.mission.Mission;
import dpss.onboard.support.json.Json;
import dpss.testing.Await;
import dpss.testing.Missions;
import dpss.testing.Needs;
import dpss.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mosquitto, and what a shared broker does to a run. */
class OtherBrokersIT {
  private static final String PASSWORD = "s3cret-of-the-test";

  @TempDir Path folder;

  private Program mosquitto(int port, String... settings) throws Exception {
    Path program = Needs.program("mosquitto", "mosquitto");
    List<String> lines =
        new ArrayList<>(
            List.of(
                "user " + System.getProperty("user.name"),
                "set_tcp_nodelay true",
                "listener " + port + " 127.0.0.1"));
    lines.addAll(List.of(settings));
    Program broker =
        Program.start(folder, program, "-c", Files.write(folder.resolve("mosquitto.conf"), lines));
    broker.await(" running");
    return broker;
  }

  /** The command lines of its onboard programs, as any user of the machine can read them. */
  private static List<String> programsOf(Program hil) {
    return hil.process()
        .children()
        .flatMap(child -> child.info().commandLine().stream())
        .filter(line -> line.contains("--child-of"))
        .toList();
  }

  private void makeCertificates() throws Exception {
    Path openssl = Needs.program("openssl", "openssl");
    String request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 ";
    for (String rest :
        List.of(
            "-subj /CN=test-ca -keyout ca.key -out ca.pem",
            "-subj /CN=broker -keyout broker.key -out broker.pem -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1")) {
      Program.output(
          folder,
          Stream.concat(Stream.of(openssl), Stream.of((request + rest).split(" "))).toArray());
    }
  }

  @Test
  void withAPasswordAndAPrivateCaTheRunPassesAndTheSecretIsNowhere() throws Exception {
    makeCertificates();
    Program.output(
        folder,
        Needs.program("mosquitto_passwd", "mosquitto"),
        "-c",
        "-b",
        "users",
        "ann",
        PASSWORD);
    Files.writeString(folder.resolve("secret"), PASSWORD + "\n");
    Path mission = Dpss.brief(2).writeTo(folder);
    int port = Dpss.freePort();
    String url = "ssl://127.0.0.1:" + port;
    try (Program broker =
            mosquitto(port, "password_file users", "certfile broker.pem", "keyfile broker.key");
        Program untrusting = Dpss.start(folder, "hil", mission, "--broker", url, "--out", "none");
        Program hil =
            Dpss.start(
                folder,
                "hil",
                mission,
                "--broker",
                url,
                "--broker-ca",
                "ca.pem",
                "--broker-user",
                "ann",
                "--broker-password-file",
                "secret",
                "--out",
                "run")) {
      Await.until("both programs run", () -> programsOf(hil).size() == 2);
      assertThat(programsOf(hil)).hasSize(2).noneMatch(line -> line.contains(PASSWORD));
      assertThat(hil.succeed() + hil.err()).contains("PASS").doesNotContain(PASSWORD);
      assertThat(broker.err()).contains("u'ann'");
      assertThat(untrusting.exitCode()).isEqualTo(3);
      assertThat(untrusting.err()).contains("TLS failed", "--broker-ca");
    }
    try (Stream<Path> files = Files.list(folder.resolve("run"))) {
      assertThat(files)
          .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain(PASSWORD));
    }
  }

  @Test
  void aRestartAndRepeatedMalformedAndRetainedMessagesLeaveTheTracksAsTheyAre() throws Exception {
    Missions missions = Dpss.brief(2).simulate("duration_s", 400);
    Path run = folder.resolve("run");
    int port = Dpss.freePort();
    String url = "tcp://127.0.0.1:" + port;

    try (Program first = mosquitto(port, "allow_anonymous true");
        MqttClient pest = new MqttClient(url, "pest", new MemoryPersistence())) {
      pest.connect();
      leaveAnEarlierRun(pest, missions.mission());
      try (Program hil =
          Dpss.start(
              folder,
              "hil",
              missions.writeTo(folder),
              "--broker",
              url,
              "--out",
              run,
              "--speed",
              60)) {
        BlockingQueue<Map.Entry<String, byte[]>> heard = new ArrayBlockingQueue<>(50);
        pest.subscribe(
            "dpss/#", 0, (topic, message) -> heard.offer(Map.entry(topic, message.getPayload())));
        Dpss.awaitTicks(run, 0, 20);
        Random random = new Random(12);
        for (int repeated = 0; repeated < 300; repeated++) {
          Map.Entry<String, byte[]> message = heard.poll(60, SECONDS);
          pest.publish(message.getKey(), message.getValue(), 0, false);
          pest.publish(
              message.getKey(),
              Arrays.copyOf(
                  message.getValue(), random.nextInt(Math.max(1, message.getValue().length))),
              0,
              false);
        }
        pest.disconnect();
        assertThat(hil.process().isAlive()).isTrue();
        first.close();
        try (Program second = mosquitto(port, "allow_anonymous true")) {
          hil.succeed();
          assertThat(second.err()).contains("dpss-bench", "dpss-uav0", "dpss-uav1");
        }
      }
    }
    assertThat(Dpss.tracks(run)).isEqualTo(Dpss.simulatedTracks(missions));
  }

  private static void leaveAnEarlierRun(MqttClient client, Mission mission) throws MqttException {
    Topics topics = Topics.of(mission);
    Map<String, Record> retained =
        Map.of(
            topics.fromUav(0, Protocol.HELLO),
                new Protocol.Hello("old", "old", mission.fingerprint(), null, false, null),
            topics.fromUav(1, Protocol.ANSWER),
                new Protocol.Answer("old", 0, -1, -5, null, null, null, null),
            topics.fromBench(0, Protocol.END), new Protocol.End("old"));
    for (Map.Entry<String, Record> message : retained.entrySet()) {
      client.publish(message.getKey(), Json.writeBytes(message.getValue()), 1, true);
    }
  }
}
