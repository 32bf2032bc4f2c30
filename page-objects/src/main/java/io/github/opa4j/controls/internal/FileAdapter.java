package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.nio.file.Path;
import java.util.List;

/** File uploaders. What is entered is a file's path. */
public final class FileAdapter implements FieldAdapter {
  @Override
  public List<String> types() {
    return List.of("sap.ui.unified.FileUploader");
  }

  @Override
  public Script reading() {
    return script("files");
  }

  @Override
  public void enter(Control field, String value) {
    field.upload(Path.of(value));
  }
}
