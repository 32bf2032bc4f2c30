package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Counter;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.model.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tracefile format of lcov, which Sonar and most CI servers read. */
final class Lcov {
  private Lcov() {}

  static String of(Scripts scripts) {
    StringBuilder text = new StringBuilder();
    scripts
        .files()
        .forEach(file -> lines(file).forEach(line -> text.append(line).append('\n')));
    return text.toString();
  }

  private static List<String> lines(ScriptFile file) {
    List<String> lines = new ArrayList<>(List.of("TN:", "SF:" + file.path()));
    Map<String, Counter> functions = named(file.all(Counter.Kind.FUNCTION));
    functions.forEach((name, function) -> lines.add("FN:" + function.line() + "," + name));
    functions.forEach((name, function) -> lines.add("FNDA:" + function.hits() + "," + name));
    addTotals("FN", file.share(Counter.Kind.FUNCTION), lines);
    file.lines().forEach((line, hits) -> lines.add("DA:" + line + "," + hits));
    addTotals("L", file.share(Counter.Kind.STATEMENT), lines);
    Map<List<Integer>, Integer> blocks = new HashMap<>();
    for (Counter arm : file.all(Counter.Kind.BRANCH)) {
      int block = blocks.computeIfAbsent(List.of(arm.line(), arm.column()), place -> blocks.size());
      lines.add("BRDA:" + arm.line() + "," + block + "," + arm.name() + "," + arm.hits());
    }
    addTotals("BR", file.share(Counter.Kind.BRANCH), lines);
    lines.add("end_of_record");
    return lines;
  }

  /** The format knows a function by its name alone. */
  private static Map<String, Counter> named(List<Counter> functions) {
    Map<String, Counter> named = new LinkedHashMap<>();
    for (Counter function : functions) {
      String name =
          function.name().isEmpty() ? "(anonymous)" : function.name().replaceAll("[,\\s]", "_");
      boolean ambiguous = function.name().isEmpty() || named.containsKey(name);
      named.put(
          ambiguous ? name + "_" + function.line() + "_" + function.column() : name, function);
    }
    return named;
  }

  private static void addTotals(String prefix, Share share, List<String> lines) {
    lines.add(prefix + "F:" + share.total());
    lines.add(prefix + "H:" + share.covered());
  }
}
