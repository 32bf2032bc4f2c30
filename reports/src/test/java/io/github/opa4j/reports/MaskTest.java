package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.reports.internal.mask.Mask;
import io.github.opa4j.reports.internal.mask.SecretGuesser;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.run.Heading;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void keepsTheStructureOfAResultWhateverThePasswordIs() {
    Map<String, Object> result =
        Map.of("status", "failed", "stepIds", List.of("failed"), "text", "typed failed");

    assertThat(new Mask(List.of("failed")).result(result))
        .isEqualTo(
            Map.of("status", "failed", "stepIds", List.of("failed"), "text", "typed ******"));
  }

  @Test
  void guessesOnlyWhatGoesIntoAPassword() {
    assertThat(SecretGuesser.inStep("enter \"abc\" into id(\"passwordInput\")"))
        .containsExactly("abc");
    assertThat(SecretGuesser.inStep("I log in as \"ada\" with the password \"abc\""))
        .containsExactly("abc");
    assertThat(SecretGuesser.inStep("I enter \"Ada\" into the \"Name\" field")).isEmpty();
    assertThat(SecretGuesser.inStep(
            "I enter \"Ada\" into the \"Name\" field in the \"ResetPassword\" view"))
        .isEmpty();
    assertThat(SecretGuesser.inStep("I enter \"Ada\" into the \"Secretary\" field"))
        .isEmpty();
    assertThat(SecretGuesser.inTable(
            List.of(List.of("User", "Password", "Role"), List.of("ada", "abc", "admin"))))
        .containsExactly("abc");
  }

  @Test
  void hidesASecretInResultsThatWereWrittenBeforeItWasKnown(@TempDir Path folder)
      throws IOException {
    Run run = Running.begin(new ReportFolder(folder));
    run.startAfreshAndSilent();
    for (String name : List.of("shows s3cr3t-word", "types it")) {
      ScenarioRecorder scenario = run.startScenario(
          new Heading(Integer.toString(name.length()), "", name, List.of(), null));
      scenario.claim();
      scenario.addSecrets(name.equals("types it") ? List.of("s3cr3t-word") : List.of());
      scenario.finish(Status.PASSED, null);
    }
    run.end();

    assertThat(Launches.allText(folder)).contains("shows ******").doesNotContain("s3cr3t-word");
  }
}
