package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.TimeoutException;

class CdpProtocolTest {
  private final Deque<Object> answers = new ArrayDeque<>();
  private final Protocol protocol = new CdpProtocol((command, parameters) -> {
    Object answer = answers.remove();
    if (answer instanceof RuntimeException error) {
      throw error;
    }
    return Map.of("entries", List.of(Map.of("url", answer)));
  });

  @Test
  void waitsUntilTheFirstPageIsInTheHistory() {
    answers.addAll(List.of(
        "",
        new TimeoutException("timeout\nfrom aborted by navigation: Not attached to an active page"),
        "about:blank"));

    protocol.awaitFirstPage(Duration.ofMinutes(1));

    assertThat(answers).isEmpty();
  }

  @Test
  void stopsAskingWhenItsPatienceHasRunOut() {
    answers.addAll(List.of("", "about:blank"));

    protocol.awaitFirstPage(Duration.ZERO);

    assertThat(answers).containsExactly("about:blank");
  }

  @Test
  void doesNotWaitForABrowserThatIsGone() {
    answers.add(new NoSuchSessionException("invalid session id"));

    assertThatThrownBy(() -> protocol.awaitFirstPage(Duration.ofMinutes(1)))
        .isInstanceOf(NoSuchSessionException.class);
  }
}
