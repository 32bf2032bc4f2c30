package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.spi.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Adds to a problem what {@code find/diagnose.js} has found out about its selector. */
final class Diagnosis {
  private static final Set<String> ABOUT_THE_SELECTOR = Set.of("missing", "noScope");

  private final Query query;
  private final Value data;
  private final boolean aboutScope;

  Diagnosis(Query query, Value data) {
    Query failed = query;
    Value found = data;
    while (!found.get("scope").isNull()) {
      failed = Objects.requireNonNull(failed.scope());
      found = found.get("scope");
    }
    this.query = failed;
    this.data = found;
    this.aboutScope = !data.get("scope").isNull();
  }

  /** Says whether the selector's having no match is what the problem comes down to. */
  boolean explains(Problem problem) {
    return switch (problem.kind()) {
      case "mismatch" -> aboutScope || data.get("inScope").is(0);
      case "busy" -> aboutScope || data.get("shown").is(0);
      default -> ABOUT_THE_SELECTOR.contains(problem.kind());
    };
  }

  Problem refine(Problem problem, Call call) {
    Problem refined = problem;
    if (ABOUT_THE_SELECTOR.contains(problem.kind())) {
      refined = call.has(Call.Option.FRAME)
          ? Problem.of("noFrame", Map.of("frame", String.valueOf(call.query())))
          : cause();
      refined = refined.withEvidence("busyWith", problem.evidence().get("busyWith"));
    }
    List<Value> misses = data.get("misses").asList();
    if (explains(problem)) {
      refined = refined
          .withEvidence("funnel", funnel())
          .withEvidence("reachable", data.get("reachable"))
          .withCandidates(misses);
    }
    if (explains(problem) || problem.kind().equals("ambiguous")) {
      refined =
          refined.withEvidence("asked", data.get("asked")).withEvidence("mends", data.get("mends"));
    }
    return refined
        .withEvidence("texts", data.get("texts"))
        .withEvidence("targets", data.get("boxes"))
        .withEvidence(
            "nearMisses",
            misses.stream()
                .map(miss -> miss.get("box"))
                .filter(box -> !box.isNull())
                .toList());
  }

  private Problem cause() {
    List<Value> doubts = data.get("doubts").asList();
    if (!doubts.isEmpty()) {
      return Reply.problemOf(doubts.get(0));
    }
    if (aboutScope) {
      return Problem.of("noScope", Map.of("scope", query.description()));
    }
    int shown = data.get("shown").asInt();
    if (shown > 0 && query.index() != null) {
      return Problem.of("noPosition", Map.of("index", query.index(), "count", shown));
    }
    return Problem.of(shown == 0 && data.get("inScope").asInt() > 0 ? "hidden" : "missing");
  }

  /** Says how many candidates each part of the selector has left. */
  private List<Map<String, Object>> funnel() {
    List<Value> stages = data.get("stages").asList();
    Query.Part source = query.source();
    int left = stages.get(0).asInt();
    List<Map<String, Object>> funnel = new ArrayList<>();
    funnel.add(source == null ? stage(left, "all", "") : stage(left, "from", source.description()));
    for (int i = 0; i < query.criteria().size() && left > 0; i++) {
      left = stages.get(i + 1).asInt();
      funnel.add(stage(left, "after", query.criteria().get(i).description()));
    }
    if (left > 0 && source == null && query.scope() != null) {
      left = data.get("inScope").asInt();
      funnel.add(stage(left, "within", query.scope().description()));
    }
    if (left > 0) {
      funnel.add(stage(data.get("shown").asInt(), "visible", ""));
    }
    return funnel;
  }

  private static Map<String, Object> stage(int left, String stage, String part) {
    return Map.of("left", left, "stage", stage, "part", part);
  }
}
