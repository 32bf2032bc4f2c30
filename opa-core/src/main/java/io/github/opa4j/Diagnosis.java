package io.github.opa4j;

import io.github.opa4j.internal.events.StepRecord.Box;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;

/** Words what the page agent has found out about a selector. */
final class Diagnosis {
  private final Selector selector;
  private final Value data;
  private final boolean aboutScope;

  Diagnosis(Selector selector, Value data) {
    Selector failed = selector;
    Value found = data;
    while (!found.get("scope").isNull()) {
      failed = Objects.requireNonNull(failed.scope());
      found = found.get("scope");
    }
    this.selector = failed;
    this.data = found;
    this.aboutScope = !data.get("scope").isNull();
  }

  boolean isAbsent() {
    return aboutScope || data.get("inScope").is(0);
  }

  boolean isUnseen() {
    return aboutScope || data.get("shown").is(0);
  }

  String cause() {
    List<Value> doubts = data.get("doubts").asList();
    if (!doubts.isEmpty()) {
      return ProblemText.of(doubts.get(0));
    }
    if (aboutScope) {
      return "nothing matches the scope " + selector;
    }
    int shown = data.get("shown").asInt();
    if (shown > 0 && selector.index() != null) {
      return "there is no match at position " + selector.index() + " among the " + shown;
    }
    return shown == 0 && data.get("inScope").asInt() > 0
        ? "it exists, but is not visible"
        : "nothing matches";
  }

  /** Says how many candidates each part of the selector has left. */
  String funnel() {
    List<Value> stages = data.get("stages").asList();
    Selector.Criterion source = selector.source();
    int left = stages.get(0).asInt();
    StringJoiner funnel = new StringJoiner(", ")
        .add(
            source == null ? Words.count(left, "control") : left + " from " + source.description());
    for (int i = 0; i < selector.criteria().size() && left > 0; i++) {
      left = stages.get(i + 1).asInt();
      funnel.add(left + " after " + selector.criteria().get(i).description());
    }
    if (left > 0 && source == null && selector.scope() != null) {
      left = data.get("inScope").asInt();
      funnel.add(left + " within " + selector.scope());
    }
    return (left > 0 ? funnel.add(data.get("shown").asInt() + " visible") : funnel).toString();
  }

  List<String> nearMisses() {
    return data.get("misses").asList().stream().map(Diagnosis::nearMiss).toList();
  }

  private static String nearMiss(Value miss) {
    String line = ControlText.withSelector(miss);
    Value has = miss.get("has");
    if (!miss.get("matcher").isNull() && !line.contains(has.toString())) {
      line += switch (miss.get("matcher").asString()) {
        case "view" -> ", in the view " + has;
        case "component" -> "";
        default -> ", has " + Words.shortened(has.toString(), 80);
      };
    }
    return miss.get("hidden").isNull()
        ? line
        : line + ", " + ControlText.whyHidden(miss.get("hidden"));
  }

  List<Box> targetBoxes() {
    return data.get("boxes").asList().stream().map(Diagnosis::box).toList();
  }

  List<Box> nearMissBoxes() {
    return data.get("misses").asList().stream()
        .map(miss -> miss.get("box"))
        .filter(box -> !box.isNull())
        .map(Diagnosis::box)
        .toList();
  }

  private static Box box(Value box) {
    Function<String, Double> side = name -> box.get(name).asDecimal().doubleValue();
    return new Box(
        side.apply("left"), side.apply("top"), side.apply("width"), side.apply("height"));
  }
}
