package io.github.opa4j.support.settings;

import static io.github.opa4j.support.settings.Format.DURATION;
import static io.github.opa4j.support.settings.Format.FLAG;
import static io.github.opa4j.support.settings.Format.TEXT;

import java.time.Duration;

/** The settings of QUnit runs, which {@code opa-features} registers. {@code docs/qunit.md} explains them. */
public final class QUnitKeys implements KeySet {
  /** Pages, or parts of their names, with commas between them. */
  public static final Key<String> PAGES = new Key<>("opa.qunitPages", "", TEXT);

  /** A part of the names of the modules to run. */
  public static final Key<String> MODULE = new Key<>("opa.qunitModule", "", TEXT);

  /** A part of the names of the tests to run. */
  public static final Key<String> NAME = new Key<>("opa.qunitName", "", TEXT);

  /** How many browsers run at a time. */
  public static final Key<Integer> WORKERS = new Key<>(
      "opa.qunitWorkers",
      "",
      Format.matching("a number from 1 to 99", "[1-9]\\d?").map(Integer::valueOf));

  /** How long a page may show no progress. */
  public static final Key<Duration> TIMEOUT = new Key<>("opa.qunitTimeout", "30s", DURATION);

  /** Whether a page's journeys may run apart from each other. */
  public static final Key<Boolean> SPLIT = new Key<>("opa.qunitSplit", "true", FLAG);

  /** Whether OPA5's default polling interval is shortened. */
  public static final Key<Boolean> FAST_POLLS = new Key<>("opa.qunitFastPolls", "true", FLAG);

  /** For {@link java.util.ServiceLoader}. */
  public QUnitKeys() {}
}
