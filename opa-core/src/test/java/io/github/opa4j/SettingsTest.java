package io.github.opa4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final Settings DEFAULTS =
      Settings.of(new Properties(), Map.of(), new Properties());

  private static Properties properties(String text) throws IOException {
    return SettingsFile.parse(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void laterLayersWin() throws IOException {
    Settings settings = Settings.of(
        properties("opa.timeout=1s\nopa.startTimeout=1s\nopa.theme=a\nopa.language=de"),
        Map.of("OPA_START_TIMEOUT", "2m", "OPA_THEME", "b", "PATH", "/bin"),
        properties("opa.theme=c\nuser.name=x"));

    assertThat(settings.duration(Setting.TIMEOUT)).hasSeconds(1);
    assertThat(settings.duration(Setting.START_TIMEOUT)).hasMinutes(2);
    assertThat(settings.get("opa.theme")).hasValue("c");
    assertThat(settings.with("opa.timeout", "1.5 S").duration(Setting.TIMEOUT)).hasMillis(1500);
    assertThat(settings.with("opa.language", "").get("opa.language")).isEmpty();
    assertThat(settings.get("opa.language")).hasValue("de");
  }

  @Test
  void anUnknownKeyNamesTheNearest() {
    assertThatThrownBy(() -> Settings.of(properties("opa.timout=1s"), Map.of(), new Properties()))
        .hasMessage("Unknown setting opa.timout in opa.properties. Did you mean opa.timeout?");
    assertThatThrownBy(
            () -> Settings.of(new Properties(), Map.of("OPA_HEADLES", "false"), new Properties()))
        .hasMessage("Unknown setting OPA_HEADLES in the environment. Did you mean OPA_HEADLESS?");
  }

  @Test
  void aBadValueSaysWhatIsExpected() {
    assertThatThrownBy(() -> DEFAULTS.with("opa.timeout", "15"))
        .hasMessage(
            "opa.timeout is \"15\" in the test's own settings, but must be a time with its unit, such as 500ms, 15s or 2m.");
    Map.of(
            "opa.timeout",
            "0s",
            "opa.headless",
            "yes",
            "opa.timeZone",
            "Mars/Base",
            "opa.ignoreRequests",
            "(",
            "opa.windowSize",
            "big",
            "opa.url",
            "localhost:8080")
        .forEach((key, value) -> assertThatThrownBy(() -> DEFAULTS.with(key, value))
            .isInstanceOf(SetupException.class)
            .hasMessageStartingWith(key));
  }

  @Test
  void readsTheFileAsEditorsSaveIt() throws IOException {
    String text = "opa.app = café \r\n";
    for (byte[] bytes : List.of(
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.ISO_8859_1))) {
      assertThat(
              Settings.of(SettingsFile.parse(bytes), Map.of(), new Properties()).get("opa.app"))
          .hasValue("café");
    }
  }

  @Test
  void browserArgumentsMayHoldSpaces() {
    assertThat(DEFAULTS
            .with("opa.browserArgs", "--user-agent=a b  --incognito")
            .browser()
            .arguments())
        .containsExactly("--user-agent=a b", "--incognito");
  }

  @Test
  void theManualListsEverySettingWithItsDefault() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../docs/settings.md")).stream()
        .filter(line -> line.startsWith("| `opa."))
        .toList();

    assertThat(rows)
        .zipSatisfy(
            List.of(Setting.values()),
            (row, setting) -> assertThat(row)
                .startsWith("| `" + setting.key + "` | "
                    + (setting.fallback.isEmpty() ? "" : "`" + setting.fallback + "` ") + "|"));
  }

  @Test
  void aLaunchAddsItsParametersBeforeTheHash() {
    Launch launch = Launch.page("http://host/a.html?sap-ui-theme=mine#/old")
        .theme("other")
        .language("de")
        .parameter("q", "a&b c")
        .hash("#/new?x=1");

    assertThat(launch.address(DEFAULTS))
        .isEqualTo(
            "http://host/a.html?sap-ui-theme=mine&sap-ui-language=de&sap-ui-animationMode=none&q=a%26b%20c#/new?x=1");
    assertThat(Launch.page("http://host/").address(DEFAULTS.with("opa.animations", "true")))
        .isEqualTo("http://host/");
    assertThatIllegalArgumentException().isThrownBy(() -> Launch.page("index.html"));
    assertThatIllegalStateException().isThrownBy(() -> launch.componentData(Map.of()));
  }
}
