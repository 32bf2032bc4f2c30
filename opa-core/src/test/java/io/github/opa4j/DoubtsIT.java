package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

@OpaTest(settings = "opa.strict=true")
class DoubtsIT extends BrowserCase {
  @Test
  void aToastMustComeFromTheLastActionAndBeGoneWhenDenied() {
    show("doubts");

    byId("toast").press();
    assertThat(opa.journal()).hasToast("Saved");
    assertThat(failureOf(it -> assertThat(it.journal()).doesNotHaveToast("Saved")))
        .isEqualTo("""
        Failed: check that the journal does not have the toast "Saved"
          Cause:       the toast "Saved" is still showing; it counts as gone only because a check has used it
          Strict:      opa.strict makes this doubt a failure""");

    byId("toast").press();
    byId("lateToast").press();
    assertThat(opa.journal()).hasToast("Saved");
    byId("nothing").press();
    assertThat(failureOf(it -> assertThat(it.journal()).hasToast("Saved")))
        .contains("the toast \"Saved\" is left over from before the last action");
  }

  @Test
  void aScriptsDoubtCountsOnlyWithTheAnswerThatEndsTheWait() {
    show("doubts");
    Script looks = Script.of("""
        (_, ui5, until) => {
          window.looks = (window.looks ?? 0) + 1;
          if (window.looks <= until) ui5.doubt("said", { text: `look ${window.looks}` });
          return window.looks;
        }""");

    opa.waitUntil(Expectation.of("has been seen twice", looks.with(1), count -> count.is(2)));
    assertThat(failureOf(it -> it.read(looks.with(3)))).contains("Cause:       look 3");
  }

  @Test
  void whatTheLastActionThrowsFailsTheEnd() {
    show("doubts");
    byId("lateThrow").press();

    assertThatThrownBy(opa::close)
        .hasMessageContaining(
            "Cause:       no check has expected the uncaught exception Error: Too late (http");
  }

  @Test
  void soDoesAViewWhoseErrorTheAppHasCaught() {
    show("doubts");
    byId("lateThrow").press();
    assertThat(opa.journal()).hasError("Too late");
    byId("caughtView").press();

    assertThatThrownBy(opa::close)
        .hasMessageFindingMatch(
            "no check has expected that a view does not load: GET .*Gone.view.xml \\(404\\)");
  }

  @Test
  void anExpectedErrorAndMissingPreloadsAreNoDoubtAndNoPasswordShows() {
    show("doubts");
    byId("lateThrow").press();
    assertThat(opa.journal()).hasError("Too late").hasNoErrors();

    assertThat(
            failureOf(it -> assertThat(it.find(id("code"))).hasProperty("value", "guessed-secret")))
        .contains("has value = \"******\"", "Actual:      \"******\"")
        .doesNotContain("-secret");
    assertThat(failureOf(it -> assertThat(it.find(id("code"))).hasText("other-secret")))
        .doesNotContain("-secret");
    assertThat(failureOf(it -> assertThat(it.find(id("code"))).hasProperty("placeholder", "Code")))
        .contains("\"Code\"", "\"Your code\"");
    opa.close();
  }
}
