package io.github.opa4j.features.internal.qunit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.settings.Shard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PagePlanTest {
  private static final Shard WHOLE = new Shard(1, 1);

  /** Takes the number of tests in each of the journeys a, b, c and so on. */
  private static List<Entry> journeys(int... sizes) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .flatMap(module -> IntStream.range(0, sizes[module])
            .mapToObj(index -> new Entry("" + (char) ('a' + module), index, "", "", true)))
        .toList();
  }

  private static PagePlan plan(boolean split, Shard shard) {
    return new PagePlan(TestPage.at(List.of("/a.html"), 0), split, shard);
  }

  @Test
  void givesAnIdleWorkerTheLaterHalfOfTheTests() {
    PagePlan plan = plan(true, WHOLE);
    Job lead = plan.next().orElseThrow();
    assertThat(plan.next()).isEmpty();

    plan.list(lead, journeys(8, 2, 3, 3), true, false);

    assertThat(plan.next().orElseThrow().modules).containsExactly("b", "c", "d");
    assertThat(plan.next().orElseThrow().modules).containsExactly("d");
  }

  @Test
  void leavesAPageWholeIfToldToOrIfItHasNoJourneys() {
    PagePlan told = plan(false, WHOLE);
    told.list(told.next().orElseThrow(), journeys(5, 5), true, false);
    PagePlan unit = plan(true, WHOLE);
    List<Entry> tests = journeys(5, 5).stream()
        .map(test -> new Entry(test.key(), test.index(), "", "", false))
        .toList();
    unit.list(unit.next().orElseThrow(), tests, true, false);

    assertThat(told.next()).isEmpty();
    assertThat(unit.next()).isEmpty();
  }

  @Test
  void decidesAFailedJourneyAtItsOwnPaceAfterThoseBeforeIt() {
    PagePlan plan = plan(true, WHOLE);
    Job lead = plan.next().orElseThrow();
    List<Entry> tests = journeys(1, 1, 1);
    plan.list(lead, tests, true, false);
    plan.enter(lead, tests.get(0));
    plan.judge(lead, tests.get(0), false);
    plan.enter(lead, tests.get(1));
    plan.end(lead);

    Job rest = plan.next().orElseThrow();
    plan.enter(rest, tests.get(2));
    plan.judge(rest, tests.get(2), false);
    plan.end(rest);
    Job last = plan.next().orElseThrow();

    assertThat(rest.modules).containsExactly("c");
    assertThat(last.kind).isEqualTo(Job.Kind.DECIDING);
    assertThat(last.modules).containsExactly("a", "b");
    assertThat(last.unhurried).containsExactly("b");
  }

  @Property(seed = "1", tries = 300)
  void givesEachTestOneVerdictInOneShardWhateverFailsAndWhoeverIsFaster(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int shards,
      @ForAll @IntRange(min = 1, max = 4) int workers,
      @ForAll boolean split) {
    Random random = new Random(seed);
    List<Entry> tests = journeys(random.ints(1 + random.nextInt(8), 1, 6).toArray());
    List<Entry> judged = new ArrayList<>();

    for (int number = 1; number <= shards; number++) {
      PagePlan plan = plan(split, new Shard(number, shards));
      Map<Job, Deque<Entry>> running = new LinkedHashMap<>();
      for (int turn = 0; !plan.isOver(); turn++) {
        assertThat(turn).as("turns").isLessThan(2000);
        if (running.size() < workers) {
          plan.next().ifPresent(job -> {
            plan.list(job, tests, true, false);
            running.put(
                job,
                new ArrayDeque<>(
                    tests.stream().filter(test -> job.includes(test.key())).toList()));
          });
        }
        Job job = List.copyOf(running.keySet()).get(random.nextInt(running.size()));
        Entry test = running.get(job).poll();
        boolean fails = random.nextInt(6) == 0;
        boolean dependent =
            job.kind == Job.Kind.MIDWAY && job.current == null && random.nextInt(3) == 0;
        if (test == null || dependent || !plan.enter(job, test) || (fails && !job.decides(true))) {
          plan.end(job);
          running.remove(job);
        } else if (plan.judge(job, test, fails)) {
          judged.add(test);
        }
      }
    }

    assertThat(judged).containsExactlyInAnyOrderElementsOf(tests);
  }
}
