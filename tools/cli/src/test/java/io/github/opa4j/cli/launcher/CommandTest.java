package io.github.opa4j.cli.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandTest {
  @Test
  void quotesForWindowsWhatWouldBeLostOrExpanded() {
    assertThat(Command.forWindows("C:\\my app\\")).isEqualTo("C:\\my app\\");
    assertThat(Command.forWindows("lib\\*")).isEqualTo("\"lib\\*\"");
    assertThat(Command.forWindows("a \"b\\\" c\\")).isEqualTo("\"a \\\"b\\\\\\\" c\\\\\"");
  }

  @Test
  void splitsOptionsAsTheSystemsScriptsDo() {
    assertThat(Jvm.wordsOf(" -Da=\"b c\" -Dd", true)).containsExactly("-Da=b c", "-Dd");
    assertThat(Jvm.wordsOf("-Da=\"b\"\t-Dd ", false)).containsExactly("-Da=\"b\"", "-Dd");
  }
}
