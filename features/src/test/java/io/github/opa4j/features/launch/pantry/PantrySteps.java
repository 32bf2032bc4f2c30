package io.github.opa4j.features.launch.pantry;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.Before;
import io.cucumber.java.DataTableType;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A team's glue with hooks and types of its own. It needs no page. */
public class PantrySteps {
  private final List<String> stock = new ArrayList<>();

  public record Jar(String label) {}

  @Before(order = 2)
  public void second() {
    stock.add("pepper");
  }

  @Before(order = 1)
  public void first() {
    stock.add("salt");
  }

  @Before("@feast")
  public void tagged() {
    stock.add("caviar");
  }

  @ParameterType("a jar of (\\w+)")
  public Jar jar(String label) {
    return new Jar(label);
  }

  @DataTableType
  public Jar jarOf(Map<String, String> row) {
    return new Jar(row.get("label"));
  }

  @Given("the pantry gets {jar}")
  public void gets(Jar jar) {
    stock.add(jar.label());
  }

  @Given("the pantry gets:")
  public void getsAll(List<Jar> jars) {
    jars.forEach(this::gets);
  }

  @Then("the pantry's list is:")
  public void lists(String text) {
    assertThat(String.join("\n", stock)).isEqualTo(text);
  }
}
