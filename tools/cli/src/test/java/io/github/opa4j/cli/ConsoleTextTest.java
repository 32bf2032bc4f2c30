package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
  @ParameterizedTest
  @CsvSource({"UTF-8, Größe 5 € 😀…", "IBM850, Größe 5 <U+20AC> <U+1F600>..."})
  void spellsOutWhatTheConsoleLacks(Charset console, String shown) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    new ConsoleText(bytes, console).println("Größe 5 € 😀…");

    assertThat(bytes.toString(console)).isEqualTo(shown + System.lineSeparator());
  }
}
