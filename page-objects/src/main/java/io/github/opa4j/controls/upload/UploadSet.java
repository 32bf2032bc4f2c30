package io.github.opa4j.controls.upload;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.Row;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.spi.Parts;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.upload.UploadSet}. */
public final class UploadSet extends TypedControl implements AssertProvider<UploadSetAssert> {
  static final Script FILES = Script.module(UploadSet.class, "upload-set.js", "fileNames");
  private static final Script UPLOADER =
      Script.module(UploadSet.class, "upload-set.js", "uploader");

  /** Takes the upload set. */
  public UploadSet(Control control) {
    super(control, UploadSet.class);
  }

  /** Chooses files with its upload button. The app may still refuse them. */
  public UploadSet upload(Path... files) {
    Parts.of(control(), "the upload button", UPLOADER).upload(files);
    return this;
  }

  /** Returns a handle for a file's row. Deleting that opens a message box. */
  public Row file(String name) {
    return new Table(control()).row(name);
  }

  /** Returns the names of the files that it lists, uploaded or waiting. */
  public List<String> files() {
    return control().read(FILES).asStrings();
  }

  @Override
  public UploadSetAssert assertThat() {
    return new UploadSetAssert(control());
  }
}
