package io.github.opa4j.reports.internal.page;

import io.github.opa4j.Script;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.StepRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The views, routes and controls that a page has, and those that a step has touched. */
public final class PageCoverage {
  private static final Script SCRIPT = Script.resource(PageCoverage.class, "coverage.js");

  private PageCoverage() {}

  /** Asks the page, once: a passing test must not wait for a page that is gone. */
  public static List<CoverageItem> of(SessionHandle session) {
    if (!session.hasPage()) {
      return List.of();
    }
    try {
      return session.opa().withTimeout(Duration.ZERO).read(SCRIPT).asList().stream()
          .map(Value::asList)
          .map(item -> new CoverageItem(
              item.get(0).asString(),
              item.get(1).asString(),
              item.get(2).asString(),
              item.get(3).asBoolean()))
          .toList();
    } catch (StepFailure pageDoesNotAnswer) {
      return List.of();
    }
  }

  public static List<CoverageItem> touchedBy(StepRecord step) {
    List<CoverageItem> items = new ArrayList<>();
    for (StepRecord.Touched control : step.touched()) {
      String view = control.view();
      String id = control.stableId();
      if (view != null) {
        items.add(new CoverageItem("view", "", view, true));
      }
      // An ID with a dash may be that of a control's inner part. The page's own list decides.
      if (id != null) {
        items.add(new CoverageItem(
            id.contains("-") ? CoverageItem.PART : "control",
            Objects.toString(view, ""),
            id,
            true));
      }
    }
    return items;
  }
}
