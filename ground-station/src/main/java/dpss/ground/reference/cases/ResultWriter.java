package dpss.ground.reference.cases;

import com.google.gson.stream.JsonWriter;
import dpss.ground.reference.Engine;
import dpss.ground.reference.EngineB;
import dpss.ground.reference.Ensemble;
import dpss.ground.reference.Estimate;
import dpss.ground.reference.Flip;
import dpss.ground.reference.Fractions;
import dpss.ground.reference.Invariants;
import dpss.ground.reference.Member;
import dpss.ground.reference.Outcome;
import dpss.ground.reference.Stretch;
import dpss.ground.reference.Uav;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Runs one case and writes its result as one line of JSON, a sample at a time. */
final class ResultWriter {
  /** Writes one element of a list. */
  private interface Element<T> {
    void write(T value) throws IOException;
  }

  private final JsonWriter json;

  private ResultWriter(Writer out) {
    json = new JsonWriter(out);
  }

  static void write(ReferenceCase referenceCase, Engine engine, Writer out) throws IOException {
    ResultWriter writer = new ResultWriter(out);
    writer.json.beginObject();
    if (referenceCase instanceof ReferenceCase.OfA a) {
      writer.resultOfA(a, engine);
    } else if (referenceCase instanceof ReferenceCase.OfB b) {
      writer.resultOfB(b);
    }
    writer.json.endObject();
    out.write('\n');
    out.flush();
  }

  private void resultOfA(ReferenceCase.OfA a, Engine engine) throws IOException {
    json.name("name").value(a.name());
    exact("converged_at", engine.convergedAt(a.start()));
    if (a.wanted().at() != null) {
      objects(
          "samples",
          a.wanted().sampleTimes(),
          time -> sampleOfA(time, engine.stepTime(time, a.start())));
    }
    if (a.wanted().flipsUntil() != null) {
      objects("flips", engine.flipsBefore(a.wanted().flipsUntilOrZero(), a.start()), this::flip);
    }
  }

  private void resultOfB(ReferenceCase.OfB b) throws IOException {
    Outcome outcome = EngineB.run(b.scenario(), b.wanted().flipsUntilOrZero());
    json.name("name").value(b.name());
    settling(outcome.stretches().get(outcome.stretches().size() - 1));
    if (!b.scenario().changes().isEmpty()) {
      objects("stretches", outcome.stretches(), this::stretch);
    }
    if (b.wanted().at() != null) {
      objects(
          "samples",
          b.wanted().sampleTimes(),
          time -> sampleOfB(time, EngineB.membersAt(time, b.scenario())));
    }
    if (b.wanted().flipsUntil() != null) {
      objects("flips", outcome.flips(), this::flip);
    }
  }

  private void sampleOfA(BigFraction time, Ensemble ensemble) throws IOException {
    state(time, ensemble.uavs());
    Invariants invariants = Invariants.of(ensemble);
    list("have_met_left", invariants.haveMetLeft(), json::value);
    list("have_met_right", invariants.haveMetRight(), json::value);
    list("left_synchronized", invariants.leftSynchronized(), json::value);
    list("right_synchronized", invariants.rightSynchronized(), json::value);
  }

  private void sampleOfB(BigFraction time, List<Member> members) throws IOException {
    state(time, members.stream().map(Member::uav).toList());
    list("uavs", members, member -> json.value(member.id()));
    objects("estimates", members, member -> estimate(member.estimate()));
  }

  private void state(BigFraction time, List<Uav> uavs) throws IOException {
    exact("time", time);
    list("positions", uavs, uav -> json.value(Fractions.format(uav.location())));
    list("directions", uavs, uav -> json.value(uav.direction()));
  }

  private void estimate(Estimate estimate) throws IOException {
    exact("left_distance", estimate.leftDistance());
    json.name("left_count").value(estimate.leftCount());
    exact("right_distance", estimate.rightDistance());
    json.name("right_count").value(estimate.rightCount());
  }

  private void stretch(Stretch stretch) throws IOException {
    exact("from", stretch.from());
    json.name("uavs").value(stretch.uavs());
    exact("left_end", stretch.leftEnd());
    exact("right_end", stretch.rightEnd());
    settling(stretch);
  }

  private void settling(Stretch stretch) throws IOException {
    exact("consensus_at", stretch.consensusAt());
    exact("converged_at", stretch.convergedAt());
  }

  private void flip(Flip flip) throws IOException {
    exact("time", flip.time());
    json.name("uav").value(flip.uav());
    exact("position", flip.position());
  }

  private void exact(String name, @Nullable BigFraction value) throws IOException {
    json.name(name).value(value == null ? null : Fractions.format(value));
  }

  private <T> void objects(String name, List<T> values, Element<T> fields) throws IOException {
    list(
        name,
        values,
        value -> {
          json.beginObject();
          fields.write(value);
          json.endObject();
        });
  }

  private <T> void list(String name, List<T> values, Element<T> element) throws IOException {
    json.name(name).beginArray();
    for (T value : values) {
      element.write(value);
    }
    json.endArray();
  }
}
