package io.github.opa4j.generator;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a run of the generator has made and noticed.
 *
 * @param withoutId the interactive controls that lack a stable ID
 * @param warnings references to views and fragments that could not be followed
 */
public record Generation(List<Page> pages, List<Finding> withoutId, List<Finding> warnings) {

  /** Returns the counts, as in "7 page classes for 31 stable IDs". */
  public String summary() {
    int ids = pages.stream().mapToInt(page -> page.accessors().size()).sum();
    return count(pages.size(), "page class", "page classes") + " for "
        + count(ids, "stable ID", "stable IDs");
  }

  /** Returns a heading and a line for each control without an ID, or nothing if there is none. */
  public List<String> withoutIdReport() {
    if (withoutId.isEmpty()) {
      return List.of();
    }
    String heading = count(withoutId.size(), "interactive control has", "interactive controls have")
        + " no stable ID, and so no method:";
    return Stream.concat(Stream.of(heading), withoutId.stream().map(each -> "  " + each))
        .toList();
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
