package io.github.opa4j.internal.session;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Call.Option;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Checks that nobody could get at a match of a selector. */
public final class Denials {
  private final Waiter waiter;

  /** They may yet appear, so they are judged when the test ends. */
  private final Map<Viewpoint, Set<Value>> suspectNames = new LinkedHashMap<>();

  Denials(Waiter waiter) {
    this.waiter = waiter;
  }

  /** Takes a test of the number of hidden matches. */
  public void require(Viewpoint viewpoint, Query query, String description, IntPredicate existing) {
    Value reach = waiter.await(
        viewpoint,
        Call.on(query, Code.builtIn("reach"), Option.MANY, Option.DOUBTS_ABSENCE),
        new Condition(
            description,
            found -> found.get("visible").is(0)
                && found.get("reachable").isNull()
                && existing.test(found.get("existing").asInt()),
            Denials::describe));
    if (!reach.get("denied").isNull()) {
      suspect(viewpoint, reach.get("denied"));
    }
    for (int frame = 0; frame < reach.get("frames").asInt(); frame++) {
      requireNoneInForeignFrame(viewpoint, query, frame);
    }
  }

  /** Notes a name that a check of another sort has denied, such as a row's or a toast's. */
  public void note(Viewpoint viewpoint, String name) {
    suspect(viewpoint, Value.of(Map.of("name", name)));
  }

  private void suspect(Viewpoint viewpoint, Value denied) {
    suspectNames.computeIfAbsent(viewpoint, each -> new LinkedHashSet<>()).add(denied);
  }

  /** Returns a problem for each denied name that the app has turned out not to know. */
  List<Problem> doubts() {
    List<Problem> doubts = new ArrayList<>();
    suspectNames.forEach((viewpoint, names) -> waiter
        .ask(viewpoint, Call.bookkeeping("judgeDenials", List.copyOf(names)))
        .ifPresent(verdicts -> verdicts.asList().stream()
            .filter(verdict -> !verdict.isNull())
            .forEach(verdict -> doubts.add(Reply.problemOf(verdict)))));
    return doubts;
  }

  /** The page cannot read a frame of another origin, so that frame's own agent is asked. */
  private void requireNoneInForeignFrame(Viewpoint viewpoint, Query query, int position) {
    Query.Part source = new Query.Part("a frame", Code.builtIn("foreignFrame", position));
    Query frame = new Query("a frame", source, List.of(), null, null, false, false);
    Call presence =
        Call.on(query, Code.builtIn("presence"), Option.MANY, Option.AT_ONCE, Option.ANY_DOCUMENT);
    if (!waiter.await(viewpoint.inFrame(frame), presence).get("visible").is(0)) {
      throw new Unmet("inFrame");
    }
  }

  private static String describe(Value found) {
    if (found.get("type").isNull()) {
      return "absent";
    }
    String where = switch (found.get("reachable").asString()) {
      case "overflow" -> "in an overflow, where a person can open it: ";
      case "row" -> "in a row that scrolling or growing brings: ";
      default -> found.get("visible").is(0) ? "hidden: " : "visible: ";
    };
    return (where + found.get("type").asString() + " " + found.get("id").asString()).strip();
  }
}
