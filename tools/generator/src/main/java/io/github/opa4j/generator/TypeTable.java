package io.github.opa4j.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code typed-controls.txt}, which stands in for a dependency on the typed controls. */
public final class TypeTable {
  private static final String PACKAGE = "io.github.opa4j.controls";

  /** A UI5 class, its typed control, and whether a person acts on it. */
  public record Entry(String ui5Type, ClassName javaType, boolean interactive) {}

  private TypeTable() {}

  /** Returns an entry for each UI5 class that has a typed control. */
  public static List<Entry> entries() {
    try (InputStream in = TypeTable.class.getResourceAsStream("typed-controls.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> entriesOf(List.of(line.split(" +"))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Entry> entriesOf(List<String> words) {
    String name = words.get(0);
    ClassName javaType = ClassName.parse(PACKAGE + "." + name.replace("*", ""));
    return words.stream().skip(1).map(type -> new Entry(type, javaType, name.endsWith("*")));
  }
}
