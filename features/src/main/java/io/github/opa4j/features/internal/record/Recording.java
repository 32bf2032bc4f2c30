package io.github.opa4j.features.internal.record;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The steps so far, by the act that each has come from, and the checks on offer between them. */
final class Recording {
  private final Map<String, List<Step>> acts = new LinkedHashMap<>();
  private final Set<String> offered = new HashSet<>();

  /** An act keeps its place when its steps change, as they do with each key that is typed. */
  void put(String act, List<Step> steps) {
    acts.put(act, List.copyOf(steps));
  }

  void offer(String act, List<Step> checks) {
    put(act, checks);
    offered.add(act);
  }

  /** Makes a step of an offer, at the place where it was true. */
  void accept(String act) {
    offered.remove(act);
  }

  Set<String> offers() {
    return Set.copyOf(offered);
  }

  /** Removes the last step. What an action has brought up is then no longer on offer. */
  Optional<Step> undo() {
    List<String> order = new ArrayList<>(acts.keySet());
    for (int at = order.size() - 1; at >= 0; at--) {
      List<Step> steps = acts.getOrDefault(order.get(at), List.of());
      if (!steps.isEmpty() && !offered.contains(order.get(at))) {
        Step last = steps.get(steps.size() - 1);
        put(order.get(at), steps.subList(0, steps.size() - 1));
        if (!last.isCheck()) {
          order.subList(at + 1, order.size()).forEach(acts::remove);
          offered.retainAll(acts.keySet());
        }
        return Optional.of(last);
      }
    }
    return Optional.empty();
  }

  List<Step> steps() {
    return acts.entrySet().stream()
        .filter(act -> !offered.contains(act.getKey()))
        .flatMap(act -> act.getValue().stream())
        .toList();
  }

  /** Returns what the page knows as {@code ShownLine}s. */
  List<Map<String, Object>> lines() {
    List<Map<String, Object>> lines = new ArrayList<>();
    acts.forEach((id, steps) -> steps.forEach(step -> lines.add(Map.of(
        "id", id,
        "text", step.toString(),
        "offered", offered.contains(id),
        "check", step.isCheck()))));
    return lines;
  }
}
