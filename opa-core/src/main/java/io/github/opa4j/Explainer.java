package io.github.opa4j;

import io.github.opa4j.internal.events.StepRecord;
import io.github.opa4j.internal.events.StepRecord.Box;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Gathers, once, all that explains a failed step. */
final class Explainer {
  private static final Set<String> PAGE_OUT_OF_REACH =
      Set.of("browserGone", "nativeDialog", "noAnswer", "windowClosed");
  private static final Set<String> ABOUT_THE_SELECTOR = Set.of("missing", "noScope");

  private final Session session;

  Explainer(Session session) {
    this.session = session;
  }

  StepFailure explain(String cause) {
    return failure(new Explanation(cause), true);
  }

  StepFailure explain(String cause, String expected, String actual) {
    return failure(new Explanation(cause).add("Expected", expected).add("Actual", actual), true);
  }

  /** Explains a wait that ended with a problem, or with a value that was not the expected one. */
  StepFailure explain(
      Viewpoint viewpoint, Call call, Expectation expectation, Reply reply, List<Value> busy) {
    Optional<Value> value = reply.value();
    Value problem = reply.problem();
    String kind = problem.get("kind").asString();
    boolean reachable = !PAGE_OUT_OF_REACH.contains(kind) && !session.listeners.isTelling();
    Selector selector = call.selector();
    Value diagnosis = selector != null && reachable
        ? session
            .waiter
            .ask(viewpoint, Call.bookkeeping("diagnose", selector))
            .orElse(new Value(null))
        : new Value(null);
    Diagnosis found =
        selector == null || diagnosis.isNull() ? null : new Diagnosis(selector, diagnosis);

    if (diagnosis.get("secret").asBoolean()) {
      session.secrets.addWhatIsBeingTyped();
    }

    Explanation explanation;
    if (value.isPresent()) {
      explanation = new Explanation(
              busy.isEmpty()
                  ? "the page shows something else"
                  : "the page showed something else when it was last idle")
          .add("Expected", expectation.description)
          .add("Actual", expectation.actual.apply(value.get()));
    } else if (found != null && ABOUT_THE_SELECTOR.contains(kind)) {
      explanation = new Explanation(
          call.has(Call.Option.FRAME) ? "nothing matches the frame " + selector : found.cause());
    } else {
      explanation = new Explanation(
          kind.equals("blankPage") && !session.opened
              ? "no page is open; call opa.open(...) first"
              : ProblemText.of(problem));
      explanation.add(
          "Matches",
          problem.get("details").get("matches").asList().stream()
              .map(ControlText::withSelector)
              .toList());
    }
    if (found != null
        && (ABOUT_THE_SELECTOR.contains(kind)
            || (value.isPresent() ? found.isAbsent() : kind.equals("busy") && found.isUnseen()))) {
      explanation.add("Candidates", found.funnel()).add("Nearest", found.nearMisses());
      explanation.add(
          "Journal", JournalText.popupsQuotedIn(session.steps.descriptions(), session.journal));
    }
    if (found != null) {
      explanation.targets.addAll(found.targetBoxes());
      explanation.nearMisses.addAll(found.nearMissBoxes());
    }
    return failure(explanation.add("Busy with", BusyText.of(busy)), reachable);
  }

  private StepFailure failure(Explanation explanation, boolean pageReachable) {
    boolean gather = pageReachable && session.hasPage() && !session.listeners.isTelling();
    Optional<Duration> timeout = session.steps.exceededTimeout();
    Optional<Value> location = gather
        ? session.waiter.ask(session.lastViewpoint, Call.bookkeeping("location"))
        : Optional.empty();
    explanation.add("Page errors", JournalText.errors(session.journal));
    location.ifPresent(page -> explanation.add(
        "Page",
        page.get("url").asString().replaceFirst("\\?sap-ui-animationMode=none(?=#|$)", "")));
    Path screenshot =
        gather ? session.screenshot().flatMap(png -> save(png, explanation)).orElse(null) : null;

    String message =
        session.secrets.mask(explanation.format(session.steps.descriptions(), timeout));
    String cause = session.secrets.mask(explanation.cause);
    List<Box> targets = List.copyOf(explanation.targets);
    List<Box> nearMisses = List.copyOf(explanation.nearMisses);
    return new StepFailure(
        message, error -> new StepRecord.Failure(error, cause, screenshot, targets, nearMisses));
  }

  private Optional<Path> save(byte[] png, Explanation explanation) {
    try {
      Path folder = Files.createDirectories(
          Path.of(Keys.REPORT_DIR.in(session.settings::get), "screenshots"));
      Path file = Files.write(
              folder.resolve("failure-" + UUID.randomUUID().toString().substring(0, 8) + ".png"),
              png)
          .toAbsolutePath();
      explanation.add("Screenshot", file.toString());
      return Optional.of(file);
    } catch (IOException e) {
      explanation.add("Screenshot", "could not be saved: " + e);
      return Optional.empty();
    }
  }
}
