package io.github.opa4j.support.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Properties;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackslashesTest {
  private static Properties read(String file) throws IOException {
    return SettingsFile.parse(file.getBytes(UTF_8), new Keys().keys());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      value = {
        "opa.app=shop\\webapp -> shop/webapp",
        "opa.app = shop\\test\\new -> shop/test/new",
        "opa.app=..\\..\\_ui -> ../../_ui",
        "opa.app=C:\\users\\Jürgen\\ui5 -> C:/users/Jürgen/ui5",
        "opa.app=\\\\server\\share -> //server/share",
        "opa.app=C\\:\\\\caf\\u00e9\\\\my\\ app -> C:\\café\\my app",
        "opa.ui5=C:\\tools\\ui5 -> C:/tools/ui5",
        "opa.ui5=https\\://ui5.example/1.120.3 -> https://ui5.example/1.120.3",
        "opa.ui5Cache=target\\new -> target/new",
        "opa.ignoreErrors=\\d+ of \\(a\\.b\\) -> \\d+ of \\(a\\.b\\)",
        "opa.ignoreErrors=\\\\d\\:\\b -> \\d:\\b",
        "opa.browserArgs=--log-file=C:\\work\\temp\\a.log -> --log-file=C:\\work\\temp\\a.log",
        "opa.browserArgs=--a\\t--b=\\\"c\\\" -> --a\t--b=\"c\"",
        "opa.url=http\\:\\/\\/localhost -> http://localhost",
      })
  void aValueIsReadAsItWasMeant(String line, String value) throws IOException {
    assertThat(read(line).values()).containsExactly(value);
  }

  @Test
  void aLineGoesOnUnlessTheNextIsASetting() throws IOException {
    String file =
        "# C:\\users\\\r\nopa.app=shop\\\r\nopa.browserArgs=--a \\\r\n  --b\r\nopa.ui5=a\\b\\";

    assertThat(read(file))
        .isEqualTo(Map.of("opa.app", "shop/", "opa.browserArgs", "--a --b", "opa.ui5", "a/b"));
  }

  @ParameterizedTest
  @CsvSource({"--dir=C:\\temp", "--dir=.\\tools", "--a=C:\\\\one --b=D:\\work"})
  void whatCouldBeEitherIsRefused(String value) {
    assertThatThrownBy(() -> read("opa.browserArgs=" + value))
        .hasMessage("opa.browserArgs in opa.properties has a backslash that could be an escape or"
            + " part of a path. Write the path with /, or write each backslash twice.");
  }

  @Property(seed = "1", tries = 300)
  void whatJavaHasWrittenIsReadAsBefore(
      @ForAll
          @StringLength(max = 12)
          @Chars({'\\', 't', 'u', 'w', 'C', ':', '=', '#', ' ', '.', '/', 'ü', '1'})
          String value)
      throws IOException {
    Properties written = new Properties();
    written.putAll(Map.of("opa.app", value, "opa.ignoreErrors", value, "opa.browserArgs", value));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    written.store(file, null);

    assertThat(read(file.toString(UTF_8))).isEqualTo(written);
  }
}
