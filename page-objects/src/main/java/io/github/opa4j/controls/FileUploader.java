package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.field.Fields;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A {@code sap.ui.unified.FileUploader}. Its {@linkplain #values values} are the chosen files' names. */
public final class FileUploader extends Field {
  /** Takes a file uploader. */
  public FileUploader(Control control) {
    super(ofType(control, FileUploader.class));
  }

  /** Chooses files, which are sent along to a remote browser. The app may still refuse them. */
  public void upload(Path... files) {
    Fields.act(
        control(),
        "upload " + literal(Stream.of(files).map(Path::toString).toList()) + " with " + this,
        field -> field.upload(files));
  }
}
