package io.github.opa4j.reports;

import io.github.opa4j.Opa;
import io.github.opa4j.reports.internal.page.ControlTable;
import io.github.opa4j.reports.internal.page.ControlTree;
import java.util.List;

/** Lists a page's visible controls, each with its selector in Java and its name in Gherkin. */
public final class Inspection {
  private Inspection() {}

  /**
   * Returns a table of the controls that have all the words.
   *
   * @param all whether to list layouts and inner parts too
   */
  public static String of(Opa opa, List<String> words, boolean all) {
    return ControlTable.of(ControlTree.read(opa), words, all);
  }
}
