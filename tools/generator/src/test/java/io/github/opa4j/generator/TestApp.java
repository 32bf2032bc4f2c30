package io.github.opa4j.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An app with the namespace my.app, written file by file. */
record TestApp(Path root) {
  static final String NAMESPACES =
      "xmlns='sap.m' xmlns:mvc='sap.ui.core.mvc' xmlns:core='sap.ui.core' xmlns:my='my.app.control'";

  static TestApp in(Path root) {
    return new TestApp(root)
        .file("manifest.json", "{\"sap.app\": {\"id\": \"my.app\"}}")
        .file("Component.js", "UIComponent.extend('my.app.Component', {});");
  }

  TestApp file(String path, String text) {
    return file(path, text.getBytes(StandardCharsets.UTF_8));
  }

  TestApp file(String path, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.write(root.resolve(path), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content begins on line 2. */
  TestApp view(String name, String content) {
    return file(name + ".view.xml", "<mvc:View " + NAMESPACES + ">\n" + content + "</mvc:View>");
  }

  TestApp fragment(String name, String content) {
    return file(
        name + ".fragment.xml",
        "<core:FragmentDefinition " + NAMESPACES + ">\n" + content + "</core:FragmentDefinition>");
  }

  PageGenerator generator() {
    return new PageGenerator(root, "pages", Map.of());
  }

  Page page(String simpleName) {
    return generator().plan().pages().stream()
        .filter(page -> page.name().simpleName().equals(simpleName))
        .findFirst()
        .orElseThrow();
  }

  /** Returns "method KIND id JavaType" for each method of a class. */
  List<String> methods(String simpleName) {
    return page(simpleName).accessors().stream()
        .map(each -> each.method() + " " + each.kind() + " " + each.id() + " "
            + each.javaType().simpleName())
        .toList();
  }
}
