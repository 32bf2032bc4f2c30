package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of the backend's entity sets. */
@Topic("Backend data")
public final class BackendDataSteps {
  private static final int MOST_ROWS_SHOWN = 10;

  private final Journey journey;

  public BackendDataSteps(Journey journey) {
    this.journey = journey;
  }

  @Given("the backend has only these {string}(:)")
  @Doc(
      example = "the backend has only these \"Invoices\":",
      note = "The first line has the names of the properties. An empty cell is null.")
  public void replaceRows(String entitySet, DataTable rows) {
    service(entitySet).replaceRows(entitySet, valuesOf(rows));
  }

  @Given("the backend also has these {string}(:)")
  @Doc(example = "the backend also has these \"Invoices\":")
  public void addRows(String entitySet, DataTable rows) {
    valuesOf(rows).forEach(row -> service(entitySet).addRow(entitySet, row));
  }

  @Given("the backend has no {string}")
  @Doc(example = "the backend has no \"Invoices\"")
  public void removeRows(String entitySet) {
    service(entitySet).replaceRows(entitySet, List.of());
  }

  @Given("calling {string} sets(:)")
  @Doc(
      example = "calling \"ship\" sets:",
      note =
          "Each line has a property and a value. The bound action sets them, and returns its entity.")
  public void onCall(String action, DataTable changes) {
    Map<String, @Nullable Object> values = DataCells.values(new Cells(changes, journey).pairs());
    journey
        .relyingOn(Services.withCall(journey.backend(), action))
        .onCall(action, call -> call.updateEntity(values));
  }

  @When("someone else changes the {string} whose {string} is {opaText}(:)")
  @Doc(
      example = "someone else changes the \"Orders\" whose \"ID\" is \"1\":",
      note =
          "Each line has a property and its new value. The app's ETag is then out of date. Drafts are not changed.")
  public void updateRows(String entitySet, String property, String value, DataTable changes) {
    journey.awaitIdle();
    MockService service = service(entitySet);
    Map<String, @Nullable Object> values = DataCells.values(new Cells(changes, journey).pairs());
    List<Map<String, @Nullable Object>> rows = service.rows(entitySet).stream()
        .filter(row -> DataCells.has(row, property, value))
        .filter(row -> !DataCells.has(row, "IsActiveEntity", "false"))
        .toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("None of the " + entitySet + " has the " + property + " "
          + Words.literal(value) + ". " + shown(service.rows(entitySet), Set.of(property)));
    }
    rows.forEach(row -> service.updateRow(entitySet, row, values));
  }

  @Then("the backend now has {int} {string}")
  @Doc(
      example = "the backend now has 4 \"Orders\"",
      note = "Waits until the page is idle. Drafts count too.")
  public void hasRowCount(int count, String entitySet) {
    journey.awaitIdle();
    int actual = service(entitySet).rows(entitySet).size();
    require(
        actual == count, "the backend has " + count + " " + entitySet, () -> "it has " + actual);
  }

  @Then("the backend now has these {string}(:)")
  @Doc(
      example = "the backend now has these \"Orders\":",
      note =
          "Waits until the page is idle. List any properties, in any order. Other rows are allowed.")
  public void hasRows(String entitySet, DataTable table) {
    journey.awaitIdle();
    List<Map<String, @Nullable Object>> actual = service(entitySet).rows(entitySet);
    List<Map<String, String>> wanted = new Cells(table, journey).rows();
    List<Map<String, String>> missing = wanted.stream()
        .filter(cells -> actual.stream().filter(row -> matches(row, cells)).count()
            < Collections.frequency(wanted, cells))
        .toList();
    require(
        missing.isEmpty(),
        "the backend has these " + entitySet,
        () -> "it lacks " + Words.literal(missing) + ". "
            + shown(actual, wanted.get(0).keySet()));
  }

  private static boolean matches(Map<String, @Nullable Object> row, Map<String, String> cells) {
    return cells.entrySet().stream()
        .allMatch(cell -> DataCells.has(row, cell.getKey(), cell.getValue()));
  }

  private static String shown(List<Map<String, @Nullable Object>> rows, Set<String> paths) {
    Set<String> names =
        paths.stream().map(path -> path.replaceFirst("/.*", "")).collect(Collectors.toSet());
    if (!rows.isEmpty() && !rows.get(0).keySet().containsAll(names)) {
      return "Its properties are " + String.join(", ", rows.get(0).keySet()) + ".";
    }
    StringBuilder text = new StringBuilder("It has " + Words.count(rows.size(), "row") + ".");
    rows.stream().limit(MOST_ROWS_SHOWN).forEach(row -> {
      Map<String, @Nullable Object> part = new HashMap<>(row);
      part.keySet().retainAll(names);
      text.append("\n    ").append(Words.literal(part));
    });
    return text.toString();
  }

  private void require(boolean holds, String claim, Supplier<String> cause) {
    journey.opa().step("check that " + claim, () -> {
      if (!holds) {
        throw journey.opa().failure(cause.get());
      }
    });
  }

  private List<Map<String, @Nullable Object>> valuesOf(DataTable table) {
    return new Cells(table, journey).rows().stream().map(DataCells::values).toList();
  }

  private MockService service(String entitySet) {
    return journey.relyingOn(Services.withSet(journey.backend(), entitySet));
  }
}
