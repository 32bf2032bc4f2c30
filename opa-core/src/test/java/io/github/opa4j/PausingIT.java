package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.Terminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@OpaTest(settings = {"opa.slow=20ms", "opa.pauseTimeout=120m"})
class PausingIT extends BrowserCase implements Prompt, Terminal {
  private static final Script NOTE_MARKS = Script.of("""
      () => {
        window.marks = [];
        new MutationObserver((changes) => changes.flatMap((each) => [...each.addedNodes]).forEach((mark) => {
          const { left, top, width, height } = mark.getBoundingClientRect();
          const below = document.elementFromPoint(left + width / 2, top + height / 2);
          marks.push(below.closest("[data-sap-ui]").id);
        })).observe(document.documentElement, { childList: true });
      }""");

  private final List<String> events = new ArrayList<>();

  @Test
  void slowStepsMarkTheirControlOnceAndLeaveNothingBehind() {
    show("actions");
    opa.read(NOTE_MARKS);

    byId("target").press();
    assertThat(byId("status")).hasText("click 1, 0 double");

    assertThat(opa.read(Script.of("() => marks.join()")).asString()).isEqualTo("target,status");
    assertThat(opa.read(Script.of("() => document.querySelectorAll('opa4j-mark').length"))
            .asInt())
        .isZero();
  }

  @Test
  void aPauseHandsOverThePageAndWaitsOnlyOnceForNobody() {
    show("actions");
    opa.pauseWith(this);

    opa.pause();
    opa.pause();

    assertThat(events).hasSize(3);
    assertThat(events.get(0)).matches("Paused at PausingIT.java:\\d+\\.");
    assertThat(events).endsWith("waited PT2H", "read Optional.empty");
    assertThat(status()).isEqualTo("click 1, 0 double");
  }

  @Override
  public void hold(Opa paused, String reason, Terminal terminal) {
    terminal.print(reason);
    paused.find(id("target")).press();
    events.add("read " + terminal.readLine("> "));
  }

  @Override
  public Optional<Terminal> terminal() {
    return Optional.of(this);
  }

  @Override
  public void print(String text) {
    events.add(text);
  }

  @Override
  public Optional<String> readLine(String prompt) {
    throw new AssertionError("It would wait for ever");
  }

  @Override
  public boolean awaitInput(String prompt, Duration longest) {
    events.add("waited " + longest);
    return false;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }
}
