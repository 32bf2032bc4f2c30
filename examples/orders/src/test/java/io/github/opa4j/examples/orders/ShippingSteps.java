package io.github.opa4j.examples.orders;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.ODataException;
import java.util.Map;

public class ShippingSteps {
  private final MockBackend backend;
  private final OrderPage order;

  public ShippingSteps(MockBackend backend, OrderPage order) {
    this.backend = backend;
    this.order = order;
  }

  @Given("the carrier {string} is on strike")
  public void strike(String carrier) {
    backend.odata().onCall("ship", call -> {
      if (carrier.equals(call.parameters().get("carrier"))) {
        throw new ODataException(409, "The carrier is on strike");
      }
      return call.updateEntity(Map.of("Status", "Shipped"));
    });
  }

  @When("the order is shipped {string}")
  public void ship(String how) {
    order.ship(how);
  }

  @Then("{control} is an error")
  public void isError(Control dialog) {
    assertThat(dialog).hasStyleClass("sapMMessageBoxError");
  }
}
