package io.github.opa4j.backend.internal.odata.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A compiled transformation of a list of items.
 *
 * @param scope the shape of what it yields
 */
record Step(UnaryOperator<List<?>> function, Scope scope) {
  static Step keeping(Predicate<Object> test, Scope scope) {
    return new Step(
        items -> {
          List<Object> kept = new ArrayList<>();
          for (Object item : items) {
            if (item != null && test.test(item)) {
              kept.add(item);
            }
          }
          return kept;
        },
        scope);
  }

  List<?> apply(List<?> items) {
    return function.apply(items);
  }
}
