package io.github.opa4j.features.internal.workers;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Starts the long scenarios first, so that no worker is left alone with one at the end. The others
 * keep their order, since their lines are printed in it.
 */
public final class StartOrder {
  private static final double TIMES_THE_MEDIAN = 2;

  private StartOrder() {}

  /** A scenario with no earlier time is reckoned by its steps. */
  public static <T> List<T> of(
      List<T> scenarios, Function<T, Optional<Duration>> lastTime, ToIntFunction<T> steps) {
    double millisOfStep = scenarios.stream()
        .flatMap(each -> lastTime.apply(each).stream()
            .map(time -> time.toMillis() / (double) steps.applyAsInt(each)))
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(1);
    ToDoubleFunction<T> length = each -> lastTime
        .apply(each)
        .map(time -> (double) time.toMillis())
        .orElseGet(() -> millisOfStep * steps.applyAsInt(each));
    double usual = TIMES_THE_MEDIAN
        * scenarios.stream()
            .mapToDouble(length)
            .sorted()
            .skip((scenarios.size() - 1) / 2)
            .findFirst()
            .orElse(0);
    return scenarios.stream()
        .sorted(Comparator.comparingDouble(each -> -Math.max(usual, length.applyAsDouble(each))))
        .toList();
  }
}
