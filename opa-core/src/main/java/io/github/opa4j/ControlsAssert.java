package io.github.opa4j;

import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Assertions on {@link Controls}. */
public final class ControlsAssert extends RetryingAssert<ControlsAssert> {
  private static final Script COUNT = Script.builtIn("count");
  private static final Script TEXTS = Controls.each(Script.builtIn("text"));

  private final Selector selector;

  ControlsAssert(Opa opa, Selector selector) {
    super(opa);
    this.selector = selector;
  }

  /** There are exactly so many matches. */
  public ControlsAssert hasSize(int size) {
    return size == 0
        ? hasNone("has 0 matches")
        : all(counting("has " + matches(size), count -> count == size)
            .comparing(size, count -> count));
  }

  /** There is no match, nor one that an overflow or a row that is not rendered keeps out of sight. */
  public ControlsAssert isEmpty() {
    return hasNone("has no match");
  }

  private ControlsAssert hasNone(String description) {
    return check(selector + " " + description, () -> {
      session()
          .waiter
          .await(
              viewpoint(),
              Call.on(selector.query(), COUNT.code(), Call.Option.MANY, Call.Option.DOUBTS_ABSENCE),
              counting(description, count -> count == 0).condition());
      session().denials.require(viewpoint(), selector.query(), description, hidden -> true);
    });
  }

  /** There is at least one match. */
  public ControlsAssert isNotEmpty() {
    return all(counting("has a match", count -> count > 0));
  }

  private static Expectation counting(String description, IntPredicate test) {
    return Expectation.of(description, COUNT, count -> test.test(count.asInt()))
        .showing(count -> matches(count.asInt()));
  }

  private static String matches(int count) {
    return count + (count == 1 ? " match" : " matches");
  }

  /** The matches have exactly these {@linkplain Control#text texts}, in this order. */
  public ControlsAssert hasTexts(String... texts) {
    List<String> wanted = Arrays.stream(texts).map(Normaliser::normalise).toList();
    return all(Expectation.ofValue("has the texts " + Words.literal(wanted), TEXTS, wanted));
  }

  /** The matches have at least these texts, in any order. A text given twice needs two matches. */
  public ControlsAssert containsTexts(String text, String... more) {
    List<String> wanted = Stream.concat(Stream.of(text), Stream.of(more))
        .map(Normaliser::normalise)
        .toList();
    return all(Expectation.of("contains the texts " + Words.literal(wanted), TEXTS, found -> {
      List<String> left = new ArrayList<>(found.asStrings());
      return wanted.stream().allMatch(left::remove);
    }));
  }

  /** They meet an expectation, whose script runs on each match and whose test gets the list of results. */
  public ControlsAssert satisfies(Expectation expectation) {
    return all(expectation.reading(Controls.each(expectation.reading)));
  }

  private ControlsAssert all(Expectation expectation) {
    return check(
        selector.toString(), selector, expectation, Call.Option.MANY, Call.Option.DOUBTS_ABSENCE);
  }
}
