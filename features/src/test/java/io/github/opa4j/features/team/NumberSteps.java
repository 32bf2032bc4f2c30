package io.github.opa4j.features.team;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Steps that need neither browser nor backend. */
public class NumberSteps {
  private static final Map<Integer, CountDownLatch> JUDGED = new ConcurrentHashMap<>();

  private static CountDownLatch verdictOn(int number) {
    return JUDGED.computeIfAbsent(number, any -> new CountDownLatch(1));
  }

  @When("it waits until {int} has been judged")
  public void awaitVerdict(int number) throws InterruptedException {
    assertThat(verdictOn(number).await(1, TimeUnit.MINUTES)).isTrue();
  }

  @Then("{int} has been judged")
  public void judge(int number) {
    verdictOn(number).countDown();
  }

  @Then("{int} is positive")
  public void isPositive(int number) {
    assertThat(number).withFailMessage("%d is not positive", number).isPositive();
  }
}
