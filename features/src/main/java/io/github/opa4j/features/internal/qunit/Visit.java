package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.PlainPage;
import io.github.opa4j.Value;
import io.github.opa4j.reports.spi.FinishedTest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one job's page from its first event to its last. */
final class Visit {
  /** What a visit tells its run. */
  interface Outlet {
    void listed(PagePlan suite, List<List<String>> pages);

    /** The plan may have a job for an idle worker. */
    void planChanged();

    void judged(FinishedTest test);
  }

  /** The address was the wrong one, or the page is missing. */
  record Miss(String cause, boolean notFound) {}

  private record Passed(Entry test, Value result) {}

  private final PagePlan plan;
  private final PageVerdicts verdicts;
  private final Job job;
  private final PlainPage page;
  private final Bridge bridge;
  private final Outlet outlet;

  /** A hurried module's passes count only once all of it has passed. */
  private final List<Passed> provisional = new ArrayList<>();

  private @Nullable Entry running;
  private Instant runningSince = Instant.now();
  private Optional<byte[]> screenshot = Optional.empty();
  private boolean listed;
  private @Nullable Miss miss;

  Visit(PageVerdicts verdicts, Job job, Bridge bridge, Outlet outlet) {
    this.plan = verdicts.plan;
    this.verdicts = verdicts;
    this.job = job;
    this.page = bridge.page;
    this.bridge = bridge;
    this.outlet = outlet;
  }

  Optional<Miss> run() {
    try {
      boolean goesOn = true;
      while (goesOn) {
        goesOn = handle(bridge.next());
      }
    } catch (Bridge.Lost e) {
      breakOff(String.valueOf(e.getMessage()));
    }
    return Optional.ofNullable(miss);
  }

  private boolean handle(Value event) throws Bridge.Lost {
    switch (event.get("kind").asString()) {
      case "listing" -> list(event);
      case "thrown" -> verdicts.noteThrown(event.get("text").asString());
      case "start" -> {
        return start(Entry.of(event));
      }
      case "failing" -> {
        if (!job.decides(event.get("hurried").asBoolean())) {
          verdicts.noteStumble(Objects.requireNonNull(running));
          return false;
        }
        screenshot = page.screenshot();
      }
      case "result" -> {
        return end(event);
      }
      default -> {
        finish(event);
        return false;
      }
    }
    return true;
  }

  private void list(Value event) {
    List<Entry> tests = event.get("tests").asList().stream().map(Entry::of).toList();
    plan.list(job, tests, !listed, event.get("focused").asBoolean());
    listed = true;
    verdicts.noteFilteredOut(event.get("filteredOut").asInt());
    outlet.planChanged();
  }

  private boolean start(Entry test) {
    if (!provisional.isEmpty() && !provisional.get(0).test().key().equals(test.key())) {
      confirm();
    }
    running = test;
    runningSince = Instant.now();
    screenshot = Optional.empty();
    return plan.enter(job, test);
  }

  private boolean end(Value result) {
    Entry test = Objects.requireNonNull(running);
    running = null;
    if (job.decides(result.get("hurried").asBoolean())) {
      report(test, result);
    } else if (TestResults.isFailure(result)) {
      return false;
    } else {
      provisional.add(new Passed(test, result));
    }
    return true;
  }

  private void confirm() {
    provisional.forEach(passed -> report(passed.test(), passed.result()));
    provisional.clear();
  }

  private void report(Entry test, Value result) {
    if (plan.judge(job, test, TestResults.isFailure(result))) {
      outlet.judged(verdicts.of(test, result, screenshot, () -> PageErrors.adviceOn(result, page)));
    }
  }

  private void finish(Value event) throws Bridge.Lost {
    switch (event.get("kind").asString()) {
      case "suite" -> {
        verdicts.noteSuite(event.get("pages").asList().size());
        outlet.listed(
            plan, event.get("pages").asList().stream().map(Value::asStrings).toList());
      }
      case "badSuite" -> missed("its suite() throws " + event.get("text").asString(), false);
      case "httpError" ->
        missed(
            "the page does not load: HTTP " + event.get("status").asInt(),
            event.get("status").is(404));
      case "noQUnit" -> throw new Bridge.Lost("the page loads no QUnit and lists no other pages");
      case "notStarted" -> throw new Bridge.Lost("QUnit was never started");
      case "done" -> done();
      case "dependent" -> {}
      default -> throw new IllegalStateException("The page has told of " + event);
    }
  }

  private void missed(String cause, boolean notFound) throws Bridge.Lost {
    if (plan.hasTests()) {
      throw new Bridge.Lost(cause);
    }
    miss = new Miss(cause, notFound);
  }

  private void done() throws Bridge.Lost {
    confirm();
    verdicts.noteDone(bridge::errors, page);
    if (job.kind == Job.Kind.DECIDING && !plan.unjudged(job, null).isEmpty()) {
      throw new Bridge.Lost(
          "QUnit has ended without running all tests that the page had registered");
    }
  }

  /** What a hurry or a changed order may have caused is left to the deciding job. */
  private void breakOff(String cause) {
    Entry test = running;
    boolean maybeOurDoing = job.kind != Job.Kind.SURVEY && !job.decides(bridge.isHurried());
    if (maybeOurDoing || (job.kind == Job.Kind.SURVEY && !plan.isOwn())) {
      Optional.ofNullable(test).ifPresent(verdicts::noteStumble);
      verdicts.noteExplained();
      return;
    }
    Optional<byte[]> picture = screenshot.or(page::screenshot);
    boolean blamed = test != null && plan.judge(job, test, true);
    if (test != null && blamed) {
      outlet.judged(verdicts.brokenOff(test, runningSince, cause, bridge.errors(), picture));
    } else {
      verdicts.noteBroken(cause, bridge.errors(), picture);
    }
    // Later modules get another page, if it is known which test not to run there.
    for (Entry left : plan.unjudged(job, test != null && blamed ? test.key() : null)) {
      if (plan.judge(job, left, false)) {
        outlet.judged(verdicts.notRun(left, cause));
      }
    }
  }
}
