package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.junit.OpaTest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class JournalIT extends BrowserCase {
  @BeforeEach
  void open() {
    show("journeys");
  }

  @Test
  void aToastIsRecordedHoweverBriefAndSatisfiesOneCheck() {
    byId("briefToast").press();
    assertThat(opa.find(css(".sapMMessageToast"))).isAbsent();

    assertThat(opa.journal()).hasToast("Saved <b> now").hasNo(Kind.TOAST);
    assertThat(failureOf(quick -> assertThat(quick.journal()).hasToast("Saved <b> now")))
        .isEqualTo("""
        Failed: check that the journal has the toast "Saved <b> now"
          Actual:      no toast; an earlier check has used the one that matched""");
  }

  @Test
  void aToastIsTheSameWithAndWithoutItsUnseenCharacters() {
    String written = "Fehl\u00adbuchung \u200e\u00a0x";
    byId("hyphenatedToast").press();

    assertThat(failureOf(quick -> assertThat(quick.journal()).doesNotHaveToast(written)))
        .endsWith("that toast has appeared, and no check has used it");
    assertThat(opa.find(css(".sapMMessageToast"))).hasText(written).containsText("l\u00adb");
    assertThat(opa.journal()).hasToast(written);
  }

  @Test
  void aToastOutlastsAReloadAndNeedsNoIdlePage() {
    stub(get("/api/never").willReturn(ok().withFixedDelay(30_000)));

    byId("toastThenReload").press();
    assertThat(byId("status")).hasText("load 2");
    assertThat(opa.journal()).hasToast("Bye").hasNo(Kind.TOAST);

    byId("toastThenRequest").press();
    assertThat(opa.journal()).hasToast("Sending");
  }

  @Test
  void recordsMessagesAndErrors() {
    stub(post("/api/$batch").willReturn(ok("HTTP/1.1 200 OK\r\n\r\nHTTP/1.1 500 Broken\r\n")));
    assertThat(opa.journal()).hasNoErrors();

    Stream.of("message", "consoleError", "rejection", "failedRequest", "failedPart", "box")
        .forEach(id -> byId(id).press());

    assertThat(opa.journal().entries())
        .map(entry -> entry.toString().replace(backend.url(""), "/"))
        .containsExactly(
            "message: Out of stock (Warning)",
            "console error: Bad {\"code\":7}",
            "uncaught exception: Error: Refused (in a promise)",
            "failed request: GET /api/missing (404)",
            "failed request: GET /api/Items (500)",
            "message box: It went wrong (Oh)");
    assertThat(opa.journal())
        .has(Kind.MESSAGE_BOX, "It went wrong")
        .has(Kind.CONSOLE_ERROR, Pattern.compile("^Bad"))
        .has(Kind.FAILED_REQUEST, Pattern.compile("missing"))
        .has(Kind.FAILED_REQUEST, Pattern.compile("Items"));
    assertThat(failureOf(quick -> assertThat(quick.journal()).hasNoErrors())).isEqualTo("""
        Failed: check that the journal has no page errors
          Cause:       it has 1 page error
          Message box: "Oh" is open, and says "It went wrong"
          Page errors: uncaught exception: Error: Refused (in a promise)""");
  }

  @Test
  void aRequestToAnInPageMockThatTheAppAbortsHasNotFailed() {
    byId("abortInMock").press();

    assertThat(byId("status")).hasText("aborted");
    assertThat(opa.journal()).hasNoErrors();
  }

  @Test
  void ofManyErrorsAFailureShowsTheFirst() {
    byId("manyErrors").press();

    assertThat(failureOf(quick -> assertThat(quick.journal()).hasNoErrors())).endsWith("""
          Page errors: console error: first
                       console error: second
                       console error: third
                       … 2 more …\
        """);
  }

  @Test
  void anUncheckedToastCannotBeDeniedAndIsPointedOutToALookForItsText() {
    assertThat(opa.journal()).doesNotHaveToast("Saved <b> now");
    byId("briefToast").press();
    assertThat(opa.journal()).doesNotHaveToast("Saved");

    assertThat(failureOf(quick -> assertThat(quick.journal()).doesNotHaveToast("Saved <b> now")))
        .isEqualTo("""
        Failed: check that the journal does not have the toast "Saved <b> now"
          Cause:       that toast has appeared, and no check has used it""");
    assertThat(failureOf(quick -> quick.waitFor(text("Saved <b> now"))))
        .endsWith("Journal:     a toast has said \"Saved <b> now\"; check it as a toast");

    assertThat(opa.journal()).hasToast("Saved <b> now").doesNotHaveToast("Saved <b> now");
  }

  @Test
  @OpaTest(settings = {"opa.failOnPageErrors=true", "opa.ignoreErrors=^Bad"})
  void failsOnPageErrorsWhenAskedTo() {
    byId("consoleError").press();
    byId("failedRequest").press();

    assertThat(steady(catchThrowableOfType(StepFailure.class, opa::close))).isEqualTo("""
        Failed: [opa.failOnPageErrors] check that the journal has no page errors
          Cause:       it has 1 page error
          Page errors: failed request: GET /api/missing (404)""");
  }
}
