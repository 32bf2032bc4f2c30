package io.github.opa4j.features.internal.record;

import io.github.opa4j.controls.spi.Catalogue;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The imports that the code of a recording needs. */
final class JavaImports {
  private static final List<String> KNOWN = List.of(
      "io.github.opa4j.DropPosition",
      "io.github.opa4j.Opa",
      "io.github.opa4j.State",
      "io.github.opa4j.backend.MockApp",
      "io.github.opa4j.backend.MockBackend",
      "io.github.opa4j.controls.MessageBox",
      "io.github.opa4j.controls.SortOrder",
      "io.github.opa4j.controls.spi.Verb",
      "io.github.opa4j.junit.OpaTest",
      "java.net.URI",
      "java.nio.file.Path",
      "java.util.List",
      "java.util.Map",
      "org.junit.jupiter.api.Test",
      "org.openqa.selenium.Keys",
      "static io.github.opa4j.Selectors.css",
      "static io.github.opa4j.Selectors.kind",
      "static io.github.opa4j.Selectors.name",
      "static io.github.opa4j.Selectors.text",
      "static org.assertj.core.api.Assertions.assertThat");

  private JavaImports() {}

  static String of(String code, Collection<String> pageClasses) {
    Map<String, String> byName = new HashMap<>();
    Stream<String> controls =
        Catalogue.entries().stream().map(entry -> entry.javaClass().getName());
    Stream.of(controls, KNOWN.stream(), pageClasses.stream())
        .flatMap(names -> names)
        .forEach(name -> byName.put(name.substring(name.lastIndexOf('.') + 1), name));
    String withoutTexts = code.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"|//.*", "");
    Set<String> used = new TreeSet<>();
    Pattern.compile("(?<![.\\w])\\w+")
        .matcher(withoutTexts)
        .results()
        .filter(word -> byName.containsKey(word.group()))
        .forEach(word -> used.add("import " + byName.get(word.group()) + ";\n"));
    Map<Boolean, String> groups = used.stream()
        .collect(Collectors.partitioningBy(
            line -> line.startsWith("import static"), Collectors.joining()));
    return (groups.get(true) + "\n" + groups.get(false)).stripLeading();
  }
}
