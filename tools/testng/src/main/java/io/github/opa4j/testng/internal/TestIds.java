package io.github.opa4j.testng.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives each invocation an ID of its own, since the report takes an ID that comes again for a retry. */
final class TestIds {
  record Id(String test, int number) {
    @Override
    public String toString() {
      return number == 1 ? test : test + " " + number;
    }
  }

  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<Id> retried = new HashSet<>();

  synchronized Id next(String test) {
    Id id = retried.stream()
        .filter(each -> each.test().equals(test))
        .findAny()
        .orElseGet(() -> new Id(test, counts.merge(test, 1, Integer::sum)));
    retried.remove(id);
    return id;
  }

  synchronized void expectAgain(Id id) {
    retried.add(id);
  }
}
