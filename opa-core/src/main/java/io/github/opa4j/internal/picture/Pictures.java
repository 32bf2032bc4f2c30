package io.github.opa4j.internal.picture;

import io.github.opa4j.Settings;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The work of the step that compares a picture with its baseline, or writes that. */
public final class Pictures {
  /** UI5 looks for changed sizes every 200 ms, and the page counts as idle in between. */
  private static final Duration STEADY_FOR = Duration.ofMillis(400);

  private final Settings settings;
  private final Waiter waiter;
  private final Camera camera;
  private final Supplier<String> platform;
  private final Exhibits exhibits;
  private final Consumer<Problem> doubts;

  /** {@code platform} names the browser, system and device. */
  public Pictures(
      Settings settings,
      Waiter waiter,
      Camera camera,
      Supplier<String> platform,
      Exhibits exhibits,
      Consumer<Problem> doubts) {
    this.settings = settings;
    this.waiter = waiter;
    this.camera = camera;
    this.platform = platform;
    this.exhibits = exhibits;
    this.doubts = doubts;
  }

  public void check(Motif motif, Path folder, String name, int tolerance) {
    try {
      judge(motif, folder, name, tolerance);
    } finally {
      camera.packUp(motif);
    }
  }

  private void judge(Motif motif, Path folder, String name, int tolerance) {
    Series series = new Series(motif, camera.take(motif));
    String theme = series.shot.view().get("theme").asString();
    Baseline baseline =
        new Baseline(folder, (platform.get() + "-" + theme).replaceAll("[^\\w-]", "_"), name);
    if (Keys.UPDATE_PICTURES.in(settings::get)) {
      update(series, baseline, tolerance);
    } else {
      compare(series, baseline, tolerance);
    }
    Value cut = series.shot.view().get("cut");
    if (!cut.isNull()) {
      doubts.accept(Problem.of("pictureCut", cut.asMap()));
    }
  }

  private void compare(Series series, Baseline baseline, int tolerance) {
    if (!baseline.exists()) {
      exhibits.show("missing", baseline, series.shot.pixels());
      throw new Unmet(baseline.missing());
    }
    Pixels expected;
    try {
      expected = baseline.read();
    } catch (IOException e) {
      throw new Unmet(baseline.trouble("baselineUnreadable", String.valueOf(e.getMessage())));
    }
    Difference difference = new Difference(expected, series.shot.pixels());
    while (!difference.isWithin(tolerance)) {
      if (!series.next()) {
        throw failure("pictureDiffers", series, baseline, difference, tolerance);
      }
      difference = new Difference(expected, series.shot.pixels());
    }
    exhibits.show("same", baseline, null);
  }

  private void update(Series series, Baseline baseline, int tolerance) {
    Pixels steady = series.shot.pixels();
    long since = System.nanoTime();
    Difference moved = null;
    for (boolean longEnough = false; !longEnough; ) {
      longEnough = System.nanoTime() - since >= STEADY_FOR.toNanos();
      if (!series.next()) {
        throw moved == null
            ? new Unmet("pictureHasty")
            : failure("pictureUnsteady", series, baseline, moved, tolerance);
      }
      Difference difference = new Difference(steady, series.shot.pixels());
      if (!difference.isWithin(tolerance)) {
        moved = difference;
        steady = series.shot.pixels();
        since = System.nanoTime();
        longEnough = false;
      }
    }
    Pixels last = series.shot.pixels();
    if (earlier(baseline)
        .filter(old -> new Difference(old, last).isWithin(tolerance))
        .isPresent()) {
      exhibits.show("same", baseline, null);
    } else {
      baseline.write(last);
      // The setting makes every picture pass, so it must not work in silence.
      System.err.println(Words.forTerminal("opa4j: Wrote the baseline " + baseline.file()));
      exhibits.show("written", baseline, last);
    }
  }

  private static Optional<Pixels> earlier(Baseline baseline) {
    try {
      return Optional.of(baseline.read());
    } catch (IOException missingOrBroken) {
      return Optional.empty();
    }
  }

  private Unmet failure(
      String kind, Series series, Baseline baseline, Difference difference, int tolerance) {
    Value controls = camera.blame(series.motif, series.shot, difference);
    return new Unmet(
        Problem.of(kind, exhibits.showDifference(baseline, difference, controls, tolerance)));
  }

  /** One picture after the other, until the step's time is up. */
  private final class Series {
    final Motif motif;
    Shot shot;

    Series(Motif motif, Shot first) {
      this.motif = motif;
      this.shot = first;
    }

    boolean next() {
      if (!waiter.pause()) {
        return false;
      }
      try {
        shot = camera.take(motif);
        return true;
      } catch (Unmet unmet) {
        // What the idle page showed says more than its being busy in the last moment.
        if (unmet.problem().kind().equals("busy")) {
          return false;
        }
        throw unmet;
      }
    }
  }
}
