package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.support.settings.Shard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which visits a page needs until each of its tests has a verdict. Thread-safe.
 *
 * <p>A job runs on until it meets a module that another has entered, so nothing is ever taken out of
 * a running page. What fails in a hurry or out of order gets no verdict, and is left to a last job.
 */
final class PagePlan {
  /** Each wrong guess costs a page load. */
  private static final int MOST_DEPENDENT = 2;

  /** With fewer tests to go, a running job gets to a module before a new page has loaded. */
  private static final int SHORTEST_LEAD = 2;

  final TestPage page;
  private final boolean split;
  private final Shard shard;
  private final Map<String, TestModule> modules = new LinkedHashMap<>();
  private final List<Job> running = new ArrayList<>();
  private boolean started;
  private boolean leadDue;
  private boolean listed;
  private boolean focused;

  PagePlan(TestPage page, boolean split, Shard shard) {
    this.page = page;
    this.split = split;
    this.shard = shard;
  }

  synchronized boolean isStarted() {
    return started;
  }

  synchronized boolean isOver() {
    return started && running.isEmpty() && all().noneMatch(TestModule::isOpen);
  }

  /** Says whether this shard is the one to report what concerns the page as a whole. */
  boolean isOwn() {
    return page.position() % shard.total() == shard.number() - 1;
  }

  /** Returns a job that can start now, and counts it as running. */
  synchronized Optional<Job> next() {
    Optional<Job> job = opening().or(this::midway).or(this::deciding);
    job.ifPresent(running::add);
    return job;
  }

  private Optional<Job> opening() {
    if (!started) {
      started = true;
      return Optional.of(
          shard.total() == 1
              ? new Job(Job.Kind.LEAD, null, List.of())
              : new Job(Job.Kind.SURVEY, List.of(), List.of()));
    }
    if (leadDue) {
      leadDue = false;
      boolean whole = all().noneMatch(module -> module.foreign);
      return Optional.of(
          new Job(Job.Kind.LEAD, whole ? null : keys(all().filter(TestModule::isFree)), List.of()));
    }
    return Optional.empty();
  }

  /** Takes over what no job is heading for, or else the later half of the longest way ahead. */
  private Optional<Job> midway() {
    if (!split || all().filter(module -> module.dependent).count() >= MOST_DEPENDENT) {
      return Optional.empty();
    }
    return all()
        .filter(TestModule::isFree)
        .collect(Collectors.groupingBy(this::headingFor, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .flatMap(way -> tailOf(way.getValue(), way.getKey()).stream())
        .max(Comparator.comparingInt(PagePlan::testsIn))
        .map(tail -> new Job(Job.Kind.MIDWAY, keys(tail.stream()), List.of()));
  }

  private Optional<Job> headingFor(TestModule module) {
    return running.stream().filter(job -> job.includes(module.key)).reduce((older, newer) -> newer);
  }

  private Optional<List<TestModule>> tailOf(List<TestModule> way, Optional<Job> walker) {
    int underWay = walker
        .map(job -> job.current)
        .map(test -> module(test).size() - test.index() - 1)
        .orElse(0);
    IntUnaryOperator lead = cut -> underWay + testsIn(way.subList(0, cut));
    IntUnaryOperator rest = cut -> testsIn(way.subList(cut, way.size()));
    return IntStream.range(0, way.size())
        .filter(cut -> way.get(cut).mayGoFirst())
        .filter(cut -> walker.isEmpty() || lead.applyAsInt(cut) >= SHORTEST_LEAD)
        .boxed()
        .min(Comparator.comparingInt(
            cut -> walker.isEmpty() ? cut : Math.abs(lead.applyAsInt(cut) - rest.applyAsInt(cut))))
        .map(cut -> way.subList(cut, way.size()));
  }

  /** Earlier modules run too, for what they leave behind, unless they have failed. */
  private Optional<Job> deciding() {
    List<String> open = keys(all().filter(TestModule::isOpen));
    if (!running.isEmpty() || open.isEmpty()) {
      return Optional.empty();
    }
    List<String> order = keys(all().filter(module -> module.isOpen() || !module.failed));
    List<String> needed = order.subList(0, order.indexOf(open.get(open.size() - 1)) + 1);
    return Optional.of(new Job(Job.Kind.DECIDING, needed, open));
  }

  /** Takes the tests that a job's page has registered: all at its start, and later ones singly. */
  synchronized void list(Job job, List<Entry> tests, boolean atStart, boolean withOnly) {
    if (atStart && listed) {
      return;
    }
    listed = true;
    focused |= withOnly;
    tests.forEach(this::module);
    if (job.kind == Job.Kind.SURVEY) {
      all().forEach(module -> module.foreign = true);
    }
  }

  /** Deals journeys out in runs, so that few shards begin midway. Other pages stay whole. */
  private void dealOut() {
    List<TestModule> order = all().toList();
    boolean divisible = split && order.stream().anyMatch(TestModule::mayGoFirst);
    int shares = divisible ? Math.min(shard.total(), order.size()) : 1;
    for (int index = 0; index < order.size(); index++) {
      int share = page.position() + index * shares / order.size();
      order.get(index).foreign = share % shard.total() != shard.number() - 1;
    }
    leadDue = !order.isEmpty() && isOwn();
  }

  /** Notes a test's start, and returns whether the job should go on. */
  synchronized boolean enter(Job job, Entry test) {
    TestModule module = module(test);
    boolean arrives = job.current == null || !job.current.key().equals(test.key());
    job.current = test;
    if (module.taker == null) {
      module.taker = job;
    }
    return job.kind == Job.Kind.DECIDING
        // After a failure, what has passed elsewhere would only time out on the app that is left.
        ? !(arrives && job.hasFailure && !module.isOpen())
        : job.equals(module.taker);
  }

  /** Returns whether this is the test's one verdict. */
  synchronized boolean judge(Job job, Entry test, boolean failed) {
    boolean counts = module(test).judge(test);
    if (counts && failed) {
      module(test).failed = true;
      job.hasFailure = true;
    }
    return counts;
  }

  /** Returns the tests without a verdict in one module, or else in all that are the job's to run. */
  synchronized List<Entry> unjudged(Job job, @Nullable String key) {
    return all()
        .filter(module -> key == null ? job.includes(module.key) : module.key.equals(key))
        .filter(module ->
            job.kind == Job.Kind.DECIDING || module.taker == null || job.equals(module.taker))
        .flatMap(module -> module.unjudged().stream())
        .toList();
  }

  synchronized void end(Job job) {
    running.remove(job);
    if (job.kind == Job.Kind.SURVEY) {
      dealOut();
    } else if (job.kind == Job.Kind.MIDWAY) {
      // For whatever reason it did not begin there, a second try would do no better.
      all()
          .filter(module -> job.includes(module.key))
          .findFirst()
          .ifPresent(first -> first.dependent = first.taker == null);
    }
  }

  synchronized List<String> activities() {
    return running.stream()
        .map(job -> page.name()
            + (job.current == null ? "" : " > " + job.current.module() + ": " + job.current.name()))
        .toList();
  }

  synchronized boolean hasTests() {
    return !modules.isEmpty();
  }

  /** Says, once, that {@code QUnit.only} has left tests out. */
  synchronized boolean takeFocus() {
    boolean was = focused;
    focused = false;
    return was;
  }

  private TestModule module(Entry test) {
    TestModule module = modules.computeIfAbsent(test.key(), TestModule::new);
    module.add(test);
    return module;
  }

  private Stream<TestModule> all() {
    return modules.values().stream();
  }

  private static List<String> keys(Stream<TestModule> some) {
    return some.map(module -> module.key).toList();
  }

  private static int testsIn(List<TestModule> some) {
    return some.stream().mapToInt(TestModule::size).sum();
  }
}
