package io.github.opa4j.support.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ui5SettingTest {
  @ParameterizedTest
  @ValueSource(strings = {"lib/ui5.jar", "C://ui5", "HTTPS://ada:p%2Fw@ui5.example/1.120.3?a=b"})
  void takesPathsAndAddresses(String value) {
    assertThat(Keys.UI5.checked(value, "here")).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://ada:hush/hush@ui5.example",
        "https://ada:hush@ui5 example",
        "https:/ada:hush@ui5.example",
        "ada:hush@ui5.example/1.120.3",
        "ftp://ada:hush@ui5.example",
        "\"https://ada:hush@ui5.example\""
      })
  void aWrongAddressIsRefusedWithoutItsPassword(String value) {
    assertThatThrownBy(() -> Keys.UI5.checked(value, "here"))
        .hasMessageStartingWith("opa.ui5 is ")
        .hasMessageEndingWith("here, but must be a path without quotes around it, or an address"
            + " that starts with http:// or https://, with any / in its password written as %2F.")
        .hasMessageNotContaining("hush");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ada:p%2Fw%40+%20%25@", "token@", ""})
  void aLogInSurvivesAsAUri(String logIn) {
    ServerAddress address =
        ServerAddress.parse("https://" + logIn + "ui5.example/a").orElseThrow();

    assertThat(ServerAddress.parse(address.withLogIn().toString())).contains(address);
  }
}
