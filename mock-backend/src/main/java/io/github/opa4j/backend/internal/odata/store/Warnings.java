package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For data files: faults are kept, and each cause is told once. */
public final class Warnings implements Faults {
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, String> examples = new HashMap<>();

  private final Map<String, Set<String>> undeclared = new LinkedHashMap<>();

  @Override
  public void undeclared(String owner, String path, @Nullable Object value) {
    undeclared.computeIfAbsent(owner, set -> new LinkedHashSet<>()).add(path);
    Faults.super.undeclared(owner, path, value);
  }

  /** The properties that the metadata lacks, by entity set. */
  public Map<String, Set<String>> undeclared() {
    return undeclared;
  }

  @Override
  public boolean refuses() {
    return false;
  }

  @Override
  public void report(String owner, String path, String cause, @Nullable Object value) {
    String sentence = owner + ": " + path + " " + cause;
    if (counts.merge(sentence, 1, Integer::sum) == 1) {
      examples.put(sentence, value == null ? "" : ", such as " + Errors.quote(Values.text(value)));
    }
  }

  public List<String> list() {
    List<String> sentences = new ArrayList<>();
    counts.forEach((sentence, count) -> sentences.add(
        sentence + " (" + count + (count == 1 ? " row" : " rows") + examples.get(sentence) + ")."));
    return sentences;
  }
}
