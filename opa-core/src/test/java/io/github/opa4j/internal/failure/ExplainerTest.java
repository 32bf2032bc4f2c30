package io.github.opa4j.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.FakeClock;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.internal.wire.Wire;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.mask.Secrets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplainerTest implements Witness {
  private static final Query SAVE = new Query(
      "id(\"sav\")",
      null,
      List.of(new Query.Part("id(\"sav\")", Code.builtIn("id"))),
      null,
      null,
      false,
      false);
  private static final String NEAR_MISS = """
      {"stages": [40, 0], "inScope": 0, "shown": 0, "misses": [{"type": "sap.m.Button", "text": "Save",
       "gherkin": "the \\"Save\\" button", "selector": {"criteria": [["id", "save"]]}}]}""";

  private final FakeClock clock = new FakeClock();
  private final Steps steps = clock.steps(new ArrayList<>());
  private final Secrets secrets = new Secrets();
  private final Explainer explainer =
      new Explainer(steps, this, secrets, Wordings.load(), Path.of("unused"));
  private int looks;

  @Test
  void aMissingControlIsDataAndIsWordedForJava() {
    StepFailure failure = failureOf(Problem.of("missing"), Voice.JAVA);

    assertThat(failure).hasMessage("""
        Failed after 15 s: press it
          Cause:       nothing matches
          Candidates:  40 controls, 0 after id("sav")
          Nearest:     id("save") (sap.m.Button "Save")
          Page:        http://app/""");
    assertThat(failure.explanation().summary()).isEqualTo("press it: nothing matches");
    assertThat(failure.problem().subject()).contains("id(\"sav\")");
    assertThat(failure.problem().candidates().get(0).get("text").asString()).isEqualTo("Save");
    assertThat(failure.isExpectedDefined()).isFalse();
  }

  @Test
  void anotherVoiceWordsTheSameData() {
    Voice gherkin = new Voice() {
      @Override
      public String name(Value control) {
        return control.get("gherkin").asString();
      }

      @Override
      public Optional<String> word(Problem problem) {
        return Optional.of("I see no such thing");
      }

      @Override
      public List<String> mends(Problem problem) {
        return problem.candidates().stream()
            .map(each -> "When I press " + name(each))
            .toList();
      }
    };

    assertThat(failureOf(Problem.of("missing"), gherkin).getMessage().lines())
        .contains(
            "  Cause:       I see no such thing", "  Try:         When I press the \"Save\" button")
        .noneMatch(line -> line.contains("Nearest"));
  }

  @Test
  void aWrongValueIsThereForTheIdeWithoutItsSecrets() {
    secrets.add("hunter2");

    StepFailure failure = failureOf(Problem.of("mismatch").comparing("hunter2!", "x"), Voice.JAVA);

    assertThat(failure.getExpected().getValue()).isEqualTo("******!");
    assertThat(failure.getActual().getValue()).isEqualTo("x");
    assertThat(failure.explanation().summary()).isEqualTo("press it, but found x");
    assertThat(failure).hasMessageNotContaining("hunter2");
  }

  @Test
  void anUnknownKindIsShownAsItIs() {
    assertThat(failureOf(Problem.of("noStars", Map.of("most", 5)), Voice.JAVA))
        .hasMessageContaining("Cause:       noStars {most: 5} (no ProblemWording knows this kind)");
  }

  @Test
  void aPageThatIsOutOfReachIsNotAskedAndItsCauseStandsAlone() {
    assertThat(failureOf(Problem.of("windowClosed"), Voice.JAVA).explanation().summary())
        .isEqualTo("the window has been closed");
    assertThat(looks).isZero();
  }

  @Test
  void aLabelMayHaveAnyLength() {
    assertThat(new Explanation(
            "Failed", "", List.of(new Explanation.Fact("A very long label", "one\ntwo"))))
        .hasToString("Failed\n  A very long label: one\n                     two");
  }

  private StepFailure failureOf(Problem problem, Voice voice) {
    Viewpoint viewpoint = Viewpoint.DEFAULT.inVoice(voice);
    Unmet.Attempt attempt = new Unmet.Attempt(viewpoint, Call.on(SAVE, Code.builtIn("aim")));
    return steps.run("press it", viewpoint, () -> {
      clock.pause(steps.timeLeft());
      return explainer.explain(new Unmet(problem, attempt), Voice.JAVA);
    });
  }

  @Override
  public boolean wasOpened() {
    return true;
  }

  @Override
  public boolean canLook() {
    return true;
  }

  @Override
  public Optional<Value> diagnose(Viewpoint viewpoint, Query query) {
    looks++;
    return Optional.of(Wire.parse(NEAR_MISS));
  }

  @Override
  public Optional<String> url() {
    looks++;
    return Optional.of("http://app/");
  }

  @Override
  public Optional<byte[]> screenshot() {
    return Optional.empty();
  }

  @Override
  public List<String> pageErrors() {
    return List.of();
  }

  @Override
  public List<Map<String, String>> popups() {
    return List.of();
  }

  @Override
  public List<Value> openMessageBoxes() {
    return List.of();
  }
}
