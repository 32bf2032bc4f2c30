package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import java.util.LinkedHashMap;
import java.util.Map;

/** Moves through the app's history and routes. */
@Topic("Navigation")
public final class NavigationSteps {
  private final Journey journey;

  public NavigationSteps(Journey journey) {
    this.journey = journey;
  }

  @When("I go back")
  @Doc(example = "I go back", note = "Uses the browser's back button.")
  public void back() {
    journey.opa().back();
  }

  @When("I go forward")
  @Doc(example = "I go forward")
  public void forward() {
    journey.opa().forward();
  }

  @When("I reload the page")
  @Doc(example = "I reload the page")
  public void reload() {
    journey.opa().reload();
  }

  @When("I go to the hash {opaText}")
  @Doc(example = "I go to the hash \"/detail/1\"")
  public void goToHash(String hash) {
    journey.opa().goToHash(hash);
  }

  @When("I go to the route {string}")
  @Doc(example = "I go to the route \"books\"")
  public void goToRoute(String route) {
    journey.opa().router().goTo(route);
  }

  @When("I go to the route {string} with(:)")
  @Doc(
      example = "I go to the route \"book\" with:",
      note = "Each line has a name and a value. A name is like `id`, `path*` or `?query.sort`.")
  public void goToRouteWith(String route, DataTable arguments) {
    journey.opa().router().goTo(route, argumentsOf(arguments));
  }

  @Then("the hash is {opaText}")
  @Doc(example = "the hash is \"/detail/1\"")
  public void hasHash(String hash) {
    assertThat(journey.opa()).hasHash(hash);
  }

  @Then("the route is {string}")
  @Doc(example = "the route is \"books\"", note = "Greedy and parent routes count too.")
  public void hasRoute(String route) {
    assertThat(journey.opa().router()).hasRoute(route);
  }

  @Then("the route is {string} with(:)")
  @Doc(example = "the route is \"book\" with:", note = "List all arguments of the route.")
  public void hasRouteWith(String route, DataTable arguments) {
    assertThat(journey.opa().router()).hasRoute(route, argumentsOf(arguments));
  }

  @Then("no route matches")
  @Doc(example = "no route matches")
  public void isBypassed() {
    assertThat(journey.opa().router()).isBypassed();
  }

  @Then("the window's title is {opaText}")
  @Doc(example = "the window's title is \"Books\"")
  public void hasTitle(String title) {
    assertThat(journey.opa()).hasTitle(title);
  }

  private Map<String, Object> argumentsOf(DataTable table) {
    Map<String, Object> arguments = new LinkedHashMap<>();
    Map<String, Map<String, String>> queries = new LinkedHashMap<>();
    new Cells(table, journey).pairs().forEach((name, value) -> {
      int dot = name.indexOf('.');
      if (name.startsWith("?") && dot > 0) {
        queries
            .computeIfAbsent(name.substring(0, dot), query -> new LinkedHashMap<>())
            .put(name.substring(dot + 1), value);
      } else {
        arguments.put(name, value);
      }
    });
    arguments.putAll(queries);
    return arguments;
  }
}
