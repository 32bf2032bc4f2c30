package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.github.opa4j.Opa;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.StepContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Shows steps their scenario's journey. */
public final class JourneyContext implements StepContext {
  private final Journey journey;

  public JourneyContext(Journey journey) {
    this.journey = journey;
  }

  @Override
  public Opa opa() {
    return journey.opa();
  }

  @Override
  public List<Map<String, String>> rows(DataTable table) {
    return new Cells(table, journey).rows();
  }

  @Override
  public Map<String, String> pairs(DataTable table) {
    return new Cells(table, journey).pairs();
  }

  @Override
  public String[] texts(DataTable table) {
    return new Cells(table, journey).texts().toArray(String[]::new);
  }

  @Override
  public Path file(String name) {
    return Uploads.locate(name, journey.feature());
  }
}
