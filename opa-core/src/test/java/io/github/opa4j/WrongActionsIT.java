package io.github.opa4j;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.label;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Actions that a person could not do. Each fails with its cause, and the app sees nothing of it. */
class WrongActionsIT extends BrowserCase {
  @BeforeEach
  void open() {
    show("obstacles");
  }

  private void assertFails(Consumer<Opa> step, String message) {
    assertThat(failureOf(step)).isEqualTo(message);
    assertThat(status()).isEqualTo("untouched");
  }

  private void assertPressFails(String id, String cause) {
    assertFails(
        quick -> quick.find(id(id)).press(),
        "Failed: press id(\"" + id + "\")\n  Cause:       " + cause);
  }

  @Test
  void theMessageIsCompleteAndPointsAtTheUsersLine() {
    StepFailure failure = catchThrowableOfType(
        StepFailure.class,
        () -> opa.withTimeout(Duration.ofSeconds(1)).find(id("saveButon")).press());

    List<String> lines = failure.getMessage().lines().toList();
    assertThat(lines)
        .hasSizeLessThan(25)
        .startsWith("Failed after 1 s: press id(\"saveButon\")", "  Cause:       nothing matches");
    assertThat(lines.get(2)).matches("  Candidates:  \\d+ controls, 0 after id\\(\"saveButon\"\\)");
    assertThat(lines.get(3)).isEqualTo("  Nearest:     id(\"saveButton\") (sap.m.Button \"Save\")");
    assertThat(lines.get(lines.size() - 2)).startsWith("  Page:        " + urlOf("obstacles"));
    assertThat(Path.of(lines.get(lines.size() - 1).replace("  Screenshot:  ", "")))
        .isNotEmptyFile();
    assertThat(failure.getStackTrace()[0].getFileName()).isEqualTo("WrongActionsIT.java");
  }

  @Test
  void anAmbiguousTarget() {
    assertFails(quick -> quick.find(text("Delete")).press(), """
        Failed: press text("Delete")
          Cause:       2 controls match, and the step needs one
          Matches:     id("deleteOne") (sap.m.Button "Delete")
                       id("deleteAll") (sap.m.Button "Delete")""");
  }

  @Test
  @Tag("versions")
  void aDisabledBusyOrCoveredTarget() {
    assertPressFails("disabled", "it is disabled");
    assertPressFails("inDisabledBar", "it is inside the disabled id(\"disabledBar\")");
    assertPressFails("inComponent", "it is inside the busy id(\"busyBox\")");
    assertThat(failureOf(quick -> quick.find(id("covered")).press()))
        .isEqualTo("Failed: press id(\"covered\")\n  Cause:       it is covered by <div#veil>");
    assertThat(status()).isEqualTo("untouched");
  }

  @Test
  void aHiddenTarget() {
    Map.of(
            "invisible",
            "it has visible=false",
            "inHiddenBox",
            "id(\"hiddenBox\") has visible=false",
            "faded",
            "it has opacity: 0")
        .forEach((id, why) -> assertPressFails(id, """
            it exists, but is not visible
              Candidates:  N controls, 1 after id("ID"), 0 visible
              Nearest:     id("ID") (sap.m.Button), hidden: WHY""".replace("ID", id).replace("WHY", why)));
  }

  @Test
  @Tag("versions")
  void aTargetBehindADialog() {
    byId("openLower").press();
    assertPressFails("saveButton", "it is behind the modal id(\"lower\") (sap.m.Dialog)");

    byId("openUpper").press();
    assertPressFails("openUpper", "it is behind the modal id(\"upper\") (sap.m.Dialog)");
    opa.find(text("OK")).press();
    assertThat(status()).isEqualTo("upper closed");
  }

  @Test
  void aTargetThatRunsFromThePointer() {
    assertThat(failureOf(quick -> byId("runner").press())).isEqualTo("""
        Failed: press id("runner")
          Cause:       it moved, or was disabled or covered, while the mouse button was down, so it got no click""");
  }

  @Test
  void aTargetThatIsDisabledByThePressItself() {
    byId("guard").type("wrong");

    assertFails(quick -> byId("guarded").press(), """
        Failed: press id("guarded")
          Cause:       it moved, or was disabled or covered, while the mouse button was down, so it got no click""");
  }

  @Test
  void textThatAFieldDoesNotTake() {
    assertFails(
        quick -> quick.find(id("pin")).enter("4711"),
        "Failed: enter \"******\" into id(\"pin\")\n  Cause:       it is disabled");
    assertFails(quick -> quick.find(id("readOnly")).enter("new"), """
        Failed: enter "new" into id("readOnly")
          Cause:       it is read-only""");
    assertFails(quick -> quick.find(id("saveButton")).enter("new"), """
        Failed: enter "new" into id("saveButton")
          Cause:       id("saveButton") (sap.m.Button "Save") has no single field to type into""");
    assertFails(quick -> byId("short").enter("abcdef"), """
        Failed: enter "abcdef" into id("short")
          Cause:       the field did not take the text
          Expected:    "abcdef"
          Actual:      "abc\"""");
    assertFails(quick -> byId("short").enter("a\nb"), """
        Failed: enter "a\\nb" into id("short")
          Cause:       the text has a line break, but the field has only one line""");
    assertThat(failureOf(quick -> quick.find(label("Password")).enter("hunter2")))
        .startsWith("Failed: enter \"******\" into")
        .doesNotContain("hunter2");
    assertFails(quick -> byId("secret").enter("too-long-secret"), """
        Failed: enter "******" into id("secret")
          Cause:       the field did not take the text
          Expected:    "******"
          Actual:      "******\"""");
  }

  @Test
  void filesAndWindowsThatAreNotThere() {
    assertFails(quick -> quick.find(id("saveButton")).upload(Path.of("pom.xml")), """
        Failed: upload ["pom.xml"] with id("saveButton")
          Cause:       id("saveButton") (sap.m.Button "Save") has no file input""");
    assertFails(
        Opa::newWindow, "Failed: wait for a new window\n  Cause:       no new window has opened");
    assertFails(
        quick -> quick.nativeDialog().accept(),
        "Failed: accept the native dialog\n  Cause:       no alert, confirm or prompt has opened");
    assertFails(
        Opa::forward, "Failed: go forward\n  Cause:       there is no page to go forward to");
    assertFails(quick -> quick.frame(css("iframe")).find(id("saveButton")).press(), """
        Failed: press id("saveButton")
          Cause:       nothing matches the frame css("iframe")
          Candidates:  0 from css("iframe")""");
  }

  @Test
  void aFailureListsThePagesErrors() {
    byId("crash").press();

    assertThat(failureOf(quick -> quick.find(id("disabled")).press()))
        .containsPattern(
            "\n  Page errors: uncaught exception: Error: Boom \\(/cases/obstacles.js:\\d+\\)$");
  }

  @Test
  @Tag("versions")
  void absenceIsJudgedOnAnIdlePage() {
    byId("destroy").press();

    assertThat(byId("doomed").exists()).isFalse();
    assertThat(byId("doomed")).isAbsent();
  }
}
