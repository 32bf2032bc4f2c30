package io.github.opa4j.internal.session;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Call.Option;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.List;
import java.util.function.IntPredicate;

/** Checks that nobody could get at a match of a selector. */
public final class Denials {
  private final Waiter waiter;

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
    for (int frame = 0; frame < reach.get("frames").asInt(); frame++) {
      requireNoneInForeignFrame(viewpoint, query, frame);
    }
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
