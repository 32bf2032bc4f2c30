package io.github.opa4j.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.junit.OpaJourney;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.support.settings.Shard;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class ShardFilterTest {
  @OpaTest
  static class Journeys {
    @Test
    void one() {}

    @Test
    void two() {}

    @Test
    void three() {}

    @Test
    void four() {}

    @RepeatedTest(2)
    void five() {}
  }

  static class Unit {
    @Test
    void plain() {}
  }

  @OpaJourney
  static class Together extends Journeys {}

  private static List<String> discovered(String shard) {
    return discovered(shard, Journeys.class);
  }

  private static List<String> discovered(String shard, Class<?> ours) {
    System.setProperty("opa.shard", shard);
    try {
      TestPlan plan = LauncherFactory.create()
          .discover(LauncherDiscoveryRequestBuilder.request()
              .selectors(selectClass(ours), selectClass(Unit.class))
              .build());
      return plan.getRoots().stream()
          .flatMap(root -> plan.getDescendants(root).stream())
          .map(TestIdentifier::getDisplayName)
          .filter(name -> name.endsWith("()"))
          .toList();
    } finally {
      System.clearProperty("opa.shard");
    }
  }

  @Test
  void eachJourneyIsInOneShardAndOtherTestsAreInAll() {
    List<String> first = discovered("1/2");
    List<String> second = discovered("2/2");

    assertThat(List.of(first, second)).allSatisfy(share -> assertThat(share).hasSizeBetween(2, 5));
    assertThat(List.of(first, second).stream().flatMap(List::stream))
        .containsExactlyInAnyOrder(
            "one()", "two()", "three()", "four()", "five()", "plain()", "plain()");
  }

  @Test
  void testsThatShareAnAppStayTogether() {
    assertThat(List.of(discovered("1/2", Together.class), discovered("2/2", Together.class)))
        .map(List::size)
        .containsExactlyInAnyOrder(1, 6);
  }

  @Test
  void aWrongShardLeavesNothingOut() {
    assertThat(discovered("3/2")).hasSize(6);
  }

  @Test
  void scenariosAreSpreadTheSameWayWhereverTheCheckoutIs() {
    for (int number = 1; number <= 4; number++) {
      Shard shard = new Shard(number, 4);
      List<Integer> here = linesKept(shard, "file:///home/ci/shop/cart.feature");

      assertThat(here).hasSizeBetween(80, 120);
      assertThat(linesKept(shard, "file:///D:/agent-7/shop/cart.feature")).isEqualTo(here);
    }
  }

  private static List<Integer> linesKept(Shard shard, String feature) {
    PostDiscoveryFilter filter = new ShardFilter(() -> shard);
    return IntStream.range(0, 400)
        .filter(line -> filter.apply(scenario(feature, line)).included())
        .boxed()
        .toList();
  }

  private static TestDescriptor scenario(String feature, int line) {
    UniqueId id =
        UniqueId.forEngine("cucumber").append("feature", feature).append("scenario", "" + line);
    return new AbstractTestDescriptor(id, "A scenario") {
      @Override
      public Type getType() {
        return Type.TEST;
      }
    };
  }
}
