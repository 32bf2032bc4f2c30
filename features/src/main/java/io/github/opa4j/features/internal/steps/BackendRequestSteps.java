package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.OperationPattern;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Delays, faults and holds, and what the app has asked for. */
@Topic("Backend requests")
public final class BackendRequestSteps {
  private final Journey journey;
  private final List<Hold> holds = new ArrayList<>();

  public BackendRequestSteps(Journey journey) {
    this.journey = journey;
  }

  @Given("the backend answers after {int} ms")
  @Doc(example = "the backend answers after 400 ms", note = "Files are not delayed.")
  public void delay(int millis) {
    journey.backend().delay(Duration.ofMillis(millis));
    journey.backend().services().stream().findFirst().ifPresent(journey::relyingOn);
  }

  @Given("{opaOperation} fails with status {int}")
  @Doc(example = "reading \"Invoices\" fails with status 500")
  public void fail(Operation operation, int status) {
    failSaying(operation, status, messageFor(status));
  }

  @Given("{opaOperation} fails with status {int} and the message {opaText}")
  @Doc(example = "updating \"Orders\" fails with status 400 and the message \"Too many\"")
  public void failSaying(Operation operation, int status, String message) {
    operation.rule().fail(status, message);
  }

  @Given("{opaOperation} fails once with status {int}")
  @Doc(example = "calling \"ship\" fails once with status 503")
  public void failOnce(Operation operation, int status) {
    // A count must not use up the failure that is meant for its read.
    operation.service().on(operation.verified()).times(1).fail(status, messageFor(status));
  }

  private static String messageFor(int status) {
    return "The service failed with status " + status;
  }

  @Given("{opaOperation} loses its connection")
  @Doc(example = "deleting \"Orders\" loses its connection")
  public void dropConnection(Operation operation) {
    operation.rule().dropConnection();
  }

  @Given("{opaOperation} is held")
  @Doc(
      example = "reading the metadata is held",
      note = "The answer is kept back. The next steps run, so they can check the loading app.")
  public void hold(Operation operation) {
    holds.add(operation.rule().hold());
  }

  @When("the backend releases the held request")
  @Doc(
      example = "the backend releases the held request",
      note = "Waits for the request to arrive. If several are held, it releases the oldest.")
  public void release() {
    if (holds.isEmpty()) {
      throw new IllegalStateException("No step has held a request that is not yet released.");
    }
    Hold hold = holds.remove(0);
    journey.awaitRequests();
    hold.awaitOperation();
    hold.release();
  }

  @Then("the backend received a request for {opaOperation}")
  @Doc(
      example = "the backend received a request for deleting \"Orders\"",
      note = "Passes for one request or more.")
  public void received(Operation operation) {
    journey.awaitRequests();
    operation.service().verify(operation.verified());
  }

  @Then("the backend received a request for {opaOperation} with(:)")
  @Doc(
      example = "the backend received a request for updating \"Orders\" with:",
      note =
          "Each line has a name and a value: a property, a parameter, or a query option such as `$filter`.")
  public void receivedWith(Operation operation, DataTable entries) {
    OperationPattern pattern = operation.verified();
    for (Map.Entry<String, String> entry : new Cells(entries, journey).pairs().entrySet()) {
      String name = entry.getKey();
      String cell = entry.getValue();
      pattern = name.startsWith("$") || name.equals("search")
          ? pattern.withQuery(name, cell)
          : pattern.where(
              name + " = " + Words.literal(cell),
              sent -> DataCells.has(sent.payload(), name, cell));
    }
    journey.awaitRequests();
    operation.service().verify(pattern);
  }

  @Then("the backend received {int} request(s) for {opaOperation}")
  @Doc(
      example = "the backend received 0 requests for creating \"Orders\"",
      note = "Waits until the page is idle. The number must be exact.")
  public void receivedTimes(int times, Operation operation) {
    journey.awaitIdle();
    operation.service().verify(times, operation.verified());
  }
}
