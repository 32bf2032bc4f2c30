package io.github.opa4j.generator;

import java.nio.file.Path;

/** The name of a top-level Java class. */
public record ClassName(String packageName, String simpleName) {

  static ClassName parse(String qualified) {
    int dot = qualified.lastIndexOf('.');
    return new ClassName(qualified.substring(0, dot), qualified.substring(dot + 1));
  }

  Path fileIn(Path sourceFolder) {
    return sourceFolder.resolve(packageName.replace('.', '/')).resolve(simpleName + ".java");
  }

  @Override
  public String toString() {
    return packageName + "." + simpleName;
  }
}
