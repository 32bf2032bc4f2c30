package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.PlainPage;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.features.runner.App;
import io.github.opa4j.features.runner.RunningApp;
import io.github.opa4j.reports.ScriptCoverage;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.QUnitKeys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs an app's QUnit pages side by side, each visit with fresh storage and fresh mock data. */
public final class SuiteRun {
  private static final Duration PROGRESS_EVERY = Duration.ofSeconds(15);
  private static final int MOST_DEFAULT_WORKERS = 8;

  private final Settings settings;
  private final App app;
  private final Dispatcher dispatcher;

  /** @throws SetupException if there is no page to start from */
  public SuiteRun(Settings settings) {
    this.settings = settings;
    app = new App(settings);
    dispatcher = new Dispatcher(settings);
  }

  /**
   * Calls both listeners on this thread.
   *
   * @param progress hears what is running whenever no verdict has come for a while
   * @throws SetupException if the app or the browser does not start, or the filters leave no test
   */
  public void run(Consumer<FinishedTest> verdicts, Consumer<String> progress) {
    List<Thread> workers = new ArrayList<>();
    int count = 0;
    try (BackendPool backends = new BackendPool();
        BrowserPool browsers = new BrowserPool()) {
      for (int number = 1; number <= workers(); number++) {
        workers.add(new Thread(() -> work(backends, browsers), "opa4j-qunit-" + number));
      }
      workers.forEach(Thread::start);
      while (!dispatcher.isDrained()) {
        List<FinishedTest> news = dispatcher.takeVerdicts(PROGRESS_EVERY);
        news.forEach(verdicts);
        count += news.size();
        if (news.isEmpty()) {
          dispatcher.activities().forEach(activity -> progress.accept("running " + activity));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SetupException("The run was interrupted.", e);
    } finally {
      dispatcher.abort(new IllegalStateException("The run is over"));
    }
    if (count == 0 && Keys.SHARD.in(settings::get).total() == 1) {
      throw new SetupException("No QUnit test matches " + filters() + ".");
    }
  }

  /** OPA5 leaves a core idle much of the time. A Grid may have a single slot. */
  private int workers() {
    int usual = Keys.GRID.givenIn(settings::get).isPresent()
        ? 1
        : Math.min(Runtime.getRuntime().availableProcessors() + 1, MOST_DEFAULT_WORKERS);
    return QUnitKeys.WORKERS.givenIn(settings::get).orElse(usual);
  }

  private String filters() {
    return Stream.of(QUnitKeys.PAGES, QUnitKeys.MODULE, QUnitKeys.NAME)
        .flatMap(key -> key.givenIn(settings::get).map(text -> key.name() + "=" + text).stream())
        .collect(Collectors.joining(" and "));
  }

  private void work(BackendPool backends, BrowserPool browsers) {
    try {
      for (Optional<Dispatcher.Task> task = dispatcher.take();
          task.isPresent();
          task = dispatcher.take()) {
        perform(task.get(), backends, browsers);
        dispatcher.end(task.get());
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      dispatcher.abort(e);
    }
  }

  private void perform(Dispatcher.Task task, BackendPool backends, BrowserPool browsers) {
    TestPage page = task.page().plan.page;
    List<Visit.Miss> misses = new ArrayList<>();
    for (String address : page.addresses()) {
      Optional<Visit.Miss> miss = visit(task, address, backends, browsers);
      if (miss.isEmpty()) {
        return;
      }
      misses.add(miss.get());
    }
    Visit.Miss told =
        misses.stream().filter(miss -> !miss.notFound()).findFirst().orElse(misses.get(0));
    if (page.guessed() && told.notFound()) {
      throw new SetupException("The app's server has none of " + String.join(", ", page.addresses())
          + ". Name the pages to run.");
    }
    if (task.page().plan.isOwn()) {
      task.page().noteBroken(told.cause(), PageErrors.NONE, Optional.empty());
    }
  }

  private Optional<Visit.Miss> visit(
      Dispatcher.Task task, String address, BackendPool backends, BrowserPool browsers) {
    // The browser starts in the background, beside the backend.
    Bridge bridge = new Bridge(browsers, settings);
    PlainPage page = bridge.page;
    try (RunningApp running = app.startIn(backends, UnaryOperator.identity());
        page) {
      ScriptCoverage coverage = ScriptCoverage.begin(settings, page::devTools);
      bridge.open(task.job(), urlOf(address, running));
      Optional<Visit.Miss> miss = new Visit(task.page(), task.job(), bridge, dispatcher).run();
      coverage.collect();
      return miss;
    }
  }

  /** A library has tests, but no start page to go from. */
  private static String urlOf(String address, RunningApp running) {
    return running
        .backend()
        .filter(backend -> address.startsWith("/"))
        .map(backend -> backend.url(address))
        .orElseGet(() -> running.urlOf(address));
  }
}
