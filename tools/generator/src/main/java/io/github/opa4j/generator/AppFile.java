package io.github.opa4j.generator;

import java.nio.file.Path;

/**
 * A view, fragment or script of the app.
 *
 * @param path relative to the web root, with forward slashes
 * @param namespace that of its component, or "" where the sources do not agree on one
 * @param localName the dotted name below that namespace, such as {@code view.Detail}
 */
record AppFile(Path file, String path, Kind kind, String namespace, String localName) {

  enum Kind {
    VIEW,
    FRAGMENT,
    SCRIPT
  }

  /** Returns the name that UI5 knows it by, or at least the end of that name. */
  String name() {
    return namespace.isEmpty() ? localName : namespace + "." + localName;
  }

  boolean answersTo(String reference) {
    return reference.equals(name()) || (namespace.isEmpty() && reference.endsWith("." + localName));
  }
}
