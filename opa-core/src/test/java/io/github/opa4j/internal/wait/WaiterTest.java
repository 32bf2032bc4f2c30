package io.github.opa4j.internal.wait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.internal.wire.Wire;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.StepRecord;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WaiterTest implements Page, Waiter.Observer {
  private static final Call CALL = Call.onPage(Code.builtIn("count"));
  private static final Condition FIVE = new Condition("is 5", n -> n.is(5), n -> "only " + n);
  private static final Reply BUSY = reply("{'problem':{'kind':'busy'},'busy':[{'kind':'timer'}]}");

  private final FakeClock clock = new FakeClock();
  private final List<StepRecord> finished = new ArrayList<>();
  private final Steps steps = clock.steps(finished);
  private final Waiter waiter = new Waiter(steps, this, this);
  private final Deque<Reply> replies = new ArrayDeque<>();
  private final List<String> sent = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private boolean abandoned;

  @Test
  void asksForAnotherValueAcrossAReloadAndKeepsOnlyTheLastLooksDoubts() {
    Value value = await(
        reply("{'json':'4','doubts':[{'kind':'early'}]}"),
        Reply.AGAIN,
        reply("{'json':'5','doubts':[{'kind':'late'}]}"));

    assertThat(value.asInt()).isEqualTo(5);
    assertThat(sent).containsExactly("null 10", "4 10", "4 10");
    assertThat(doubts).containsExactly("late");
  }

  @Test
  void noCallOutlastsTheDeadlineAndAValueSaysMoreThanBeingBusy() {
    Problem problem = problemAfter(reply("{'json':'4'}"), BUSY);

    assertThat(sent).containsExactly("null 10", "4 10", "4 4");
    assertThat(clock.nanos()).isEqualTo(Duration.ofSeconds(15).toNanos());
    assertThat(problem.expected()).contains("is 5");
    assertThat(problem.actual()).contains("only 4");
    assertThat(problem.evidence().get("busyWith").asList()).hasSize(1);
  }

  @Test
  void aHopelessProblemEndsTheWaitAtOnce() {
    assertThat(problemAfter(Reply.of("badCss", "", true)).kind()).isEqualTo("badCss");
    assertThat(sent).hasSize(1);
    assertThat(abandoned).isFalse();
  }

  @Test
  void aPageThatNeverAnswersIsAbandoned() {
    assertThat(problemAfter(Reply.of("noAnswer", "", false)).kind()).isEqualTo("noAnswer");
    assertThat(abandoned).isTrue();
  }

  @Test
  void oneLostAnswerIsNotBlamedForABusyPage() {
    assertThat(problemAfter(Reply.of("noAnswer", "", false), BUSY).kind()).isEqualTo("busy");
  }

  @Test
  void aPageThatIsAlwaysReplacedSaysSo() {
    assertThat(problemAfter(Reply.AGAIN).kind()).isEqualTo("replaced");
  }

  @Test
  void anInnerStepSharesTheDeadlineUnlessItHasAnotherLimit() {
    List<Duration> left = steps.run("outer", Viewpoint.DEFAULT, () -> {
      clock.pause(Duration.ofSeconds(14));
      return List.of(
          steps.run("same", Viewpoint.DEFAULT, steps::timeLeft),
          steps.run("own", Viewpoint.DEFAULT.withTimeout(Duration.ofSeconds(3)), steps::timeLeft));
    });

    assertThat(left).containsExactly(Duration.ofSeconds(1), Duration.ofSeconds(3));
    assertThat(finished)
        .singleElement()
        .satisfies(step -> assertThat(step.children()).hasSize(2));
  }

  @Test
  void pollingEndsAtTheDeadlineAndCountsAsWaiting() {
    Unmet unmet = catchThrowableOfType(
        Unmet.class,
        () -> steps.run(
            "poll", Viewpoint.DEFAULT, () -> waiter.poll(Optional::empty, () -> Problem.of("no"))));

    assertThat(unmet.problem().kind()).isEqualTo("no");
    assertThat(finished.get(0).waited()).containsEntry("condition", Duration.ofSeconds(15));
  }

  @Test
  void anIdleLimitEndsTheStepButOnlyOnceThePageIsIdle() {
    steps.limitIdleWaits(Duration.ofSeconds(1));

    Optional<Duration> told = steps.run("outer", Viewpoint.DEFAULT, () -> {
      assertThat(problemAfter(BUSY, BUSY, BUSY, reply("{'json':'4'}")).actual()).contains("only 4");
      return steps.exceededTimeout();
    });

    assertThat(clock.nanos()).isEqualTo(Duration.ofSeconds(4).toNanos());
    assertThat(told).contains(Duration.ofSeconds(1));
  }

  @Test
  void anIdleLimitSparesAStepWithATimeOfItsOwn() {
    steps.limitIdleWaits(Duration.ofSeconds(1));
    Viewpoint patient = Viewpoint.DEFAULT.withTimeout(Duration.ofSeconds(30));

    steps.run("outer", patient, () -> problemAfter(reply("{'json':'4'}")));

    assertThat(clock.nanos()).isEqualTo(Duration.ofSeconds(30).toNanos());
  }

  @Test
  void aRestIsNotChargedToTheStep() {
    Duration left = steps.run("slow", Viewpoint.DEFAULT, () -> {
      steps.untimed(() -> steps.rest(Duration.ofMinutes(1)));
      return steps.timeLeft();
    });

    assertThat(left).isEqualTo(Duration.ofSeconds(15));
  }

  @Test
  void aWaitThatIsKnownToBeInVainEndsEarlyUnlessThePageChanges() {
    waiter.briefly(busy -> true, () -> problemAfter(reply("{'json':'4'}")));
    assertThat(sent).hasSize(1);

    waiter.briefly(busy -> false, () -> problemAfter(reply("{'json':'4'}")));
    assertThat(clock.nanos()).isEqualTo(Duration.ofSeconds(1 + 15).toNanos());
  }

  private static Reply reply(String json) {
    return new Reply(Wire.parse(json.replace('\'', '"')));
  }

  private Value await(Reply... all) {
    replies.addAll(List.of(all));
    return steps.run("wait", Viewpoint.DEFAULT, () -> waiter.await(Viewpoint.DEFAULT, CALL, FIVE));
  }

  private Problem problemAfter(Reply... all) {
    return catchThrowableOfType(Unmet.class, () -> await(all)).problem();
  }

  /** A busy page uses all of its time, any other a second. The last reply is repeated. */
  @Override
  public Reply send(Viewpoint viewpoint, Call call, String unlike, Duration patience) {
    sent.add(unlike + " " + patience.toSeconds());
    Reply reply = replies.size() > 1 ? replies.remove() : replies.element();
    clock.pause(reply.equals(BUSY) ? patience : Duration.ofSeconds(1));
    return reply;
  }

  @Override
  public Optional<Value> ask(Viewpoint viewpoint, Call call) {
    return Optional.empty();
  }

  @Override
  public void abandon() {
    abandoned = true;
  }

  @Override
  public void read(Reply reply, Condition condition) {}

  @Override
  public void doubt(Problem problem) {
    doubts.add(problem.kind());
  }
}
