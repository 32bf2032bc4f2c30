package io.github.opa4j.features.spi;

import io.cucumber.datatable.DataTable;
import io.github.opa4j.Opa;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a step can ask of its scenario. In data tables, placeholders are filled in and an empty cell is "". */
public interface StepContext {
  /** Returns the session, in the window and frame that the scenario has switched to. */
  Opa opa();

  /** Reads the rows below a line of column names. There must be one. */
  List<Map<String, String>> rows(DataTable table);

  /** Reads a name and a value from each line. */
  Map<String, String> pairs(DataTable table);

  /** Reads one text from each line. */
  String[] texts(DataTable table);

  /** Finds a file beside the feature, or else in the working directory. */
  Path file(String name);
}
