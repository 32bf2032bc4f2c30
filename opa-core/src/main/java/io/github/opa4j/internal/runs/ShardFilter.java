package io.github.opa4j.internal.runs;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.junit.OwnTests;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.Shard;
import io.github.opa4j.support.tests.SharesApp;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Applies {@code opa.shard} on the JUnit Platform. Forks and reruns each discover only a part of
 * the run, so a test's share depends on its name alone.
 */
public final class ShardFilter implements PostDiscoveryFilter {
  private final Supplier<Shard> source;
  private @Nullable Shard shard;

  /** Called by the launcher. */
  public ShardFilter() {
    this(ShardFilter::configured);
  }

  ShardFilter(Supplier<Shard> source) {
    this.source = source;
  }

  /** A wrong setting is for the tests to report, so none of them is left out. */
  private static Shard configured() {
    try {
      return Keys.SHARD.in(Settings.load()::get);
    } catch (SetupException reportedByEachTest) {
      return new Shard(1, 1);
    }
  }

  @Override
  public synchronized FilterResult apply(TestDescriptor test) {
    if (shard == null) {
      shard = source.get();
    }
    boolean elsewhere = !shard.holds(nameOf(wholeOf(test).getUniqueId()))
        && (test.isTest() || test.mayRegisterTests())
        && OwnTests.isOurs(test.getUniqueId(), test.getSource());
    return elsewhere
        ? FilterResult.excluded("It belongs to another shard than " + shard)
        : FilterResult.included(null);
  }

  /** The tests of a journey go on from each other, and so may those of a TestNG class. */
  private static TestDescriptor wholeOf(TestDescriptor test) {
    return Stream.iterate(test, Objects::nonNull, each -> each.getParent().orElse(null))
        .filter(each -> each.getSource().orElse(null) instanceof ClassSource type
            && (OwnTests.isTestNg(each.getUniqueId()) || isJourney(type)))
        .findFirst()
        .orElse(test);
  }

  private static boolean isJourney(ClassSource type) {
    try {
      return AnnotationSupport.isAnnotated(type.getJavaClass(), SharesApp.class);
    } catch (JUnitException notJava) {
      return false;
    }
  }

  /** A feature's folder may differ between machines. */
  private static String nameOf(UniqueId id) {
    return id.getSegments().stream()
        .map(segment -> segment.getValue().replaceFirst("^(file|jar):.*/", ""))
        .collect(Collectors.joining("/"));
  }
}
