package io.github.opa4j.support.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskTest {
  private final Mask mask = new Mask(List.of("test", "long-secret"));

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      the test word, the latest          | the ****** word, the latest
      xlong-secretx                      | x******x
      {"NewPassword": "a\\"b","Name":"c"} | {"NewPassword": "******","Name":"c"}
      {"access_token":"cut sho           | {"access_token":"******
      /login?sap-password=abc&user=ada   | /login?sap-password=******&user=ada
      LogIn(Password='a''b',User='c')    | LogIn(Password='******',User='c')
      $filter=ApiKey eq 'abc'            | $filter=ApiKey eq '******'
      <d:Password>abc</d:Password>       | <d:Password>******</d:Password>
      String password = "abc";           | String password = "******";
      Cookie: a=b; c=d                   | Cookie: ******
      X-CSRF-Token: abc==                | X-CSRF-Token: ******
      sent Bearer abcdefgh.123 to it     | sent Bearer ****** to it
      eyJhbGciOiJub25l.eyJzdWIiOjF9.c2ln | ******
      https://ada:abc@example.test/      | https://ada:******@example.******/
      """)
  void hides(String text, String masked) {
    assertThat(mask.text(text)).isEqualTo(masked);
    assertThat(mask.text(masked)).isEqualTo(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Items?$skiptoken=20&$top=5",
        "SyntaxError: Unexpected token: x",
        "press id(\"password\")",
        "I see the \"Password\" field",
        "<d:Password m:null=\"true\"/><d:Name>Ada</d:Name>",
      })
  void leavesAlone(String text) {
    assertThat(mask.text(text)).isEqualTo(text);
  }

  @Test
  void guessesOnlyWhatGoesIntoAPassword() {
    assertThat(SecretGuesser.BY_WORDS.inStep("enter \"abc\" into id(\"passwordInput\")"))
        .containsExactly("abc");
    assertThat(SecretGuesser.BY_WORDS.inStep("I log in as \"ada\" with the password \"abc\""))
        .containsExactly("abc");
    assertThat(SecretGuesser.BY_WORDS.inStep("I enter \"Ada\" into the \"Name\" field"))
        .isEmpty();
    assertThat(SecretGuesser.BY_WORDS.inStep(
            "I enter \"Ada\" into the \"Name\" field in the \"ResetPassword\" view"))
        .isEmpty();
    assertThat(SecretGuesser.BY_WORDS.inStep("I enter \"Ada\" into the \"Secretary\" field"))
        .isEmpty();
    assertThat(SecretGuesser.BY_WORDS.inTable(
            List.of(List.of("User", "Password", "Role"), List.of("ada", "abc", "admin"))))
        .containsExactly("abc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I enter \"4711\" into the \"PIN\" field",
        "I type \"4711\" into the \"Card PIN\" field",
        "enter \"4711\" into id(\"pinInput\")",
        "the \"Password\" field has the value \"4711\"",
        "check that label(\"PIN\") has the text \"4711\"",
        "check that id(\"password\") has value = \"4711\"",
      })
  void guessesEntriesAndChecks(String step) {
    assertThat(SecretGuesser.BY_WORDS.inStep(step)).containsExactly("4711");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I enter \"4711\" into the \"Shipping\" field",
        "I enter \"4711\" into the \"Pinned\" field",
        "the \"Password\" field has the error \"Too short\"",
        "check that id(\"passwordHint\") has the text \"Eight letters\"",
      })
  void guessesNothingIn(String step) {
    assertThat(SecretGuesser.BY_WORDS.inStep(step)).isEmpty();
  }

  @Test
  void guessesByTheNameOfAPagesPasswordField() {
    SecretGuesser guesser = SecretGuesser.byName("Code (4)");

    assertThat(guesser.inStep("I enter \"4711\" into the \"Code (4)\" field"))
        .containsExactly("4711");
    assertThat(guesser.inStep("I enter \"Ada\" into the \"Name\" field")).isEmpty();
    assertThat(guesser.inTable(List.of(List.of("Name", "Ada"), List.of("Code (4)", "4711"))))
        .containsExactly("4711");
  }
}
