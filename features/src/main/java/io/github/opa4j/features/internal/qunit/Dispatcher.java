package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.QUnitKeys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands the jobs of all pages to the workers, and their verdicts to the thread that runs the suite. */
final class Dispatcher implements Visit.Outlet {
  record Task(PageVerdicts page, Job job) {}

  private final Settings settings;
  private final Discovery discovery;
  private final Set<String> known = new HashSet<>();
  private final List<PageVerdicts> pages = new ArrayList<>();
  private final List<FinishedTest> verdicts = new ArrayList<>();
  private @Nullable Throwable abortion;

  Dispatcher(Settings settings) {
    this.settings = settings;
    discovery = new Discovery(settings);
    discovery.firstPages().forEach(this::add);
  }

  private void add(TestPage page) {
    if (known.add(page.identity())) {
      PagePlan plan =
          new PagePlan(page, QUnitKeys.SPLIT.in(settings::get), Keys.SHARD.in(settings::get));
      pages.add(new PageVerdicts(plan, Keys.STRICT.in(settings::get)));
    }
  }

  @Override
  public synchronized void listed(PagePlan suite, List<List<String>> addresses) {
    IntStream.range(0, addresses.size())
        .mapToObj(index -> TestPage.at(addresses.get(index), suite.page.position() + index))
        .filter(discovery::wants)
        .forEach(this::add);
    notifyAll();
  }

  @Override
  public synchronized void planChanged() {
    notifyAll();
  }

  @Override
  public synchronized void judged(FinishedTest test) {
    verdicts.add(test);
    notifyAll();
  }

  /** Waits for a task, and returns nothing once there will be none. New pages go first. */
  synchronized Optional<Task> take() throws InterruptedException {
    while (!isOver()) {
      List<PageVerdicts> order = pages.stream()
          .sorted(Comparator.comparing((PageVerdicts page) -> page.plan.isStarted())
              .thenComparing(page -> !page.plan.page.looksLikeJourneys()))
          .toList();
      for (PageVerdicts page : order) {
        Optional<Job> job = page.plan.next();
        if (job.isPresent()) {
          return Optional.of(new Task(page, job.get()));
        }
      }
      wait();
    }
    return Optional.empty();
  }

  synchronized void end(Task task) {
    PagePlan plan = task.page().plan;
    plan.end(task.job());
    if (plan.isOver()) {
      pages.remove(task.page());
      task.page().ofPage().ifPresent(verdicts::add);
    }
    notifyAll();
  }

  /** Ends the run for what no page is to blame for, such as a browser that does not start. */
  synchronized void abort(Throwable cause) {
    abortion = abortion == null ? cause : abortion;
    notifyAll();
  }

  /** Returns the verdicts that have come, after waiting a while for one. */
  synchronized List<FinishedTest> takeVerdicts(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (verdicts.isEmpty() && !isOver() && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    List<FinishedTest> taken = List.copyOf(verdicts);
    verdicts.clear();
    return taken;
  }

  /** Says whether all verdicts have been taken, and throws what has aborted the run. */
  synchronized boolean isDrained() {
    if (verdicts.isEmpty() && abortion instanceof RuntimeException e) {
      throw e;
    }
    if (verdicts.isEmpty() && abortion != null) {
      throw new IllegalStateException(abortion);
    }
    return verdicts.isEmpty() && isOver();
  }

  /** Names what is running now. */
  synchronized List<String> activities() {
    return pages.stream().flatMap(page -> page.plan.activities().stream()).toList();
  }

  private boolean isOver() {
    return pages.isEmpty() || abortion != null;
  }
}
