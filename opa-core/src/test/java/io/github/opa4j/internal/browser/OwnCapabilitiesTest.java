package io.github.opa4j.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Capabilities;

class OwnCapabilitiesTest {
  private final Capabilities ours = BrowserOptions.of(
      BrowserSpec.of(Settings.load().with("opa.browser", "chrome")::get), null, Path.of(""));

  private static OwnCapabilities of(String setting) {
    return OwnCapabilities.of(
        setting, BrowserKind.CHROME, Map.of("CLOUD_KEY", "a$1\"b", "BUILD", "17")::get);
  }

  @Test
  void objectsAreMergedAndListsJoined() {
    Value all = Value.of(of("""
        {"browserVersion": 140,
         "goog:chromeOptions": {"args": ["--mute-audio"], "prefs": {"autofill.profile_enabled": true}}}
        """).over(ours));

    Value chrome = all.get("goog:chromeOptions");
    assertThat(chrome.get("args").asStrings())
        .startsWith("--no-first-run")
        .endsWith("--mute-audio");
    assertThat(chrome.get("prefs").asObject())
        .asInstanceOf(MAP)
        .containsEntry("autofill.profile_enabled", true)
        .containsEntry("credentials_enable_service", false);
    assertThat(all.asObject())
        .asInstanceOf(MAP)
        .containsEntry("browserVersion", "140")
        .containsEntry("pageLoadStrategy", "none");
  }

  @Test
  void aFileMayTakeValuesFromTheEnvironment(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("cloud.json"), """
        {"cloud:options": {"id": "${CLOUD_KEY}", "build": "no. ${BUILD}", "vpn": [{"password": "pw"}]}}""");

    OwnCapabilities own = of(file.toString());

    assertThat(Value.of(own.given()).get("cloud:options").asObject())
        .asInstanceOf(MAP)
        .containsEntry("id", "a$1\"b")
        .containsEntry("build", "no. 17");
    assertThat(own.secrets()).containsExactly("a$1\"b", "pw");
    assertThat(own).hasToString("[cloud:options]");
  }

  @Test
  void aLocalBrowserGetsNothingThatChoosesANode() {
    Capabilities local = of("""
        {"browserVersion": "7", "platformName": "mac", "cloud:options": {}, "acceptInsecureCerts": true}
        """).overLocal(ours);

    assertThat(local.getCapabilityNames())
        .contains("acceptInsecureCerts", "goog:chromeOptions")
        .doesNotContain("browserVersion", "platformName", "cloud:options");
    assertThat(OwnCapabilities.NONE.overLocal(ours)).isSameAs(ours);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      {c:options: {accessKey: hush}}      | is not a JSON object
      {"c:options": {"accessKey": "hush"  | is not a JSON object
      ["hush"]                            | is not a JSON object
      accessKey=hush                      | or the path of a file that holds one.
      none.json                           | but none.json cannot be read
      {"platform": "hush"}                | has "platform", which WebDriver does not know. Did you mean platformName?
      {"pageLoadStrategy": "eager"}       | cannot set pageLoadStrategy
      {"browserName": "firefox"}          | but opa.browser is chrome
      {"c:key": "hush${UNSET}"}           | uses the environment variable UNSET, which is not set
      """)
  void aFaultIsNamedWithoutTheValues(String setting, String message) {
    assertThatThrownBy(() -> of(setting))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("hush")
        .hasNoCause();
  }
}
