package io.github.opa4j;

import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.AssertProvider;

/** A handle for all the matches of a selector, in the order of the page. It looks afresh each time. */
public final class Controls implements AssertProvider<ControlsAssert> {
  private final Opa opa;
  private final Selector selector;

  Controls(Opa opa, Selector selector) {
    this.opa = opa;
    this.selector = selector;
  }

  /** Returns the number of matches on the idle page. */
  public int count() {
    return await("count", Script.builtIn("count")).asInt();
  }

  /** Returns a handle for the match at a position: 0 for the first, -1 for the last. */
  public Control nth(int position) {
    return opa.find(selector.nth(position));
  }

  /** Returns a handle for each position that has a match now. */
  public List<Control> toList() {
    return IntStream.range(0, count()).mapToObj(this::nth).toList();
  }

  /** Returns the {@linkplain Control#text text} of each match. */
  public List<String> texts() {
    return await("read the texts of", each(Script.builtIn("text"))).asStrings();
  }

  /** Returns a property of each match. */
  public List<Value> properties(String name) {
    return await(
            "read the property " + Words.literal(name) + " of",
            each(Script.builtIn("property", name)))
        .asList();
  }

  /** Runs a script on each match, and returns the results. */
  public List<Value> read(Script script) {
    return await("read a value of", each(script)).asList();
  }

  static Script each(Script script) {
    return Script.builtIn("each", script);
  }

  private Value await(String verb, Script script) {
    return opa.await(
        verb + " all " + selector, selector, script, Call.Option.MANY, Call.Option.DOUBTS_ABSENCE);
  }

  @Override
  public ControlsAssert assertThat() {
    return new ControlsAssert(opa, selector);
  }

  @Override
  public String toString() {
    return "all " + selector;
  }
}
