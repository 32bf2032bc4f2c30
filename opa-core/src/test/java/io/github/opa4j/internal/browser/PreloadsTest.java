package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreloadsTest {
  @Test
  void aProtocolThatReachesAllWindowsGetsEachScriptOnceAndInOrder() {
    List<String> installed = new ArrayList<>();
    Preloads preloads = new Preloads(new Protocol() {
      @Override
      public Runnable preload(String script) {
        installed.add(script);
        return () -> installed.remove(script);
      }

      @Override
      public boolean preloadsInAllWindows() {
        return true;
      }
    });

    preloads.keep("home", List.of("flags"));
    preloads.keep("popup", List.of("clock", "flags"));
    assertThat(installed).containsExactly("clock", "flags");
    preloads.retain("next");
    preloads.keep("next", List.of());
    assertThat(installed).isEmpty();
  }

  @Test
  void aBrowserThatCannotPreloadSaysSoOnlyWhenAskedTo() {
    Preloads preloads = new Preloads(new Protocol() {});

    preloads.keep("home", List.of());
    assertThatThrownBy(() -> preloads.keep("home", List.of("clock")))
        .hasMessage("This browser cannot run a script before a page's own.");
  }
}
