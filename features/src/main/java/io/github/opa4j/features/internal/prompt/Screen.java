package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.Opa;
import io.github.opa4j.StepFailure;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.reports.Inspection;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What steps can name on the page now. */
final class Screen {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** Each Tab of a line asks, and a person may use the window in between. */
  private static final Duration KEPT = Duration.ofSeconds(3);

  private static final int WIDEST = 60;

  private final Supplier<Journey> journey;
  private final boolean forJava;
  private @Nullable List<Name> names;
  private long readAt;

  /** {@code forJava} adds the selectors of Java to the listing. */
  Screen(Supplier<Journey> journey, boolean forJava) {
    this.journey = journey;
    this.forJava = forJava;
  }

  void forget() {
    names = null;
  }

  /** Returns none if the page is out of reach. */
  List<Name> names() {
    if (names == null || System.nanoTime() - readAt > KEPT.toNanos()) {
      try {
        names = journey.get().isOpen() ? Name.allOn(atRest()) : List.of();
      } catch (StepFailure toldByTheNextStep) {
        names = List.of();
      }
      readAt = System.nanoTime();
    }
    return names;
  }

  /** A page that never rests has names too. */
  private Opa atRest() {
    Opa opa = journey.get().opa().withTimeout(PATIENCE);
    try {
      opa.hash();
      return opa;
    } catch (StepFailure busy) {
      return opa.withoutIdleWait();
    }
  }

  String listing(String wanted) {
    if (!journey.get().isOpen()) {
      return "No page is open. Start with the step: Given the app is open";
    }
    if (forJava) {
      return Inspection.of(
          atRest(), wanted.isEmpty() ? List.of() : List.of(wanted.split("\\s+")), false);
    }
    List<Name> all = Name.allOn(atRest());
    List<Name> listed = all.stream()
        .filter(name -> wanted.isEmpty()
            ? name.major()
            : wanted.equals("all") || hasAll(name.phrase() + " " + name.note(), wanted))
        .toList();
    if (listed.isEmpty() && (all.isEmpty() || !wanted.isEmpty())) {
      return "Nothing on the page has "
          + (wanted.isEmpty() ? "a name." : Words.literal(wanted) + " in its name or text.");
    }
    int width = listed.stream()
        .filter(name -> !name.note().isEmpty() && name.phrase().length() <= WIDEST)
        .mapToInt(name -> name.phrase().length())
        .reduce(1, Math::max);
    int others = wanted.isEmpty() ? all.size() - listed.size() : 0;
    return listed.stream()
            .map(name ->
                ("  %-" + width + "s  %s").formatted(name.phrase(), name.note()).stripTrailing()
                    + "\n")
            .collect(Collectors.joining())
        + (others == 0
            ? ""
            : "\"? all\" adds " + others
                + " more: layouts, cells, later rows, and what lies behind a dialog.");
  }

  static boolean hasAll(String line, String words) {
    return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+"))
        .allMatch(line.toLowerCase(Locale.ROOT)::contains);
  }
}
