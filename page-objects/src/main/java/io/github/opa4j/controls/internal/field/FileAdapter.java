package io.github.opa4j.controls.internal.field;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.FieldDriver;
import java.nio.file.Path;

/** File uploaders. What is entered is a file's path. */
public final class FileAdapter implements FieldDriver {
  @Override
  public Script reading() {
    return Script.module(FileAdapter.class, "files.js", "chosenFiles");
  }

  @Override
  public void enter(Control field, String value) {
    field.upload(Path.of(value));
  }
}
