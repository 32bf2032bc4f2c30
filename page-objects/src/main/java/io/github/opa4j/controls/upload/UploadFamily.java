package io.github.opa4j.controls.upload;

import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** The catalogue's entries for this package. */
public final class UploadFamily implements ControlFamily {
  private static final String TYPE = "sap.m.upload.UploadSet";

  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(Table.class, TYPE),
        ControlType.of(UploadSet.class, TYPE)
            .called("upload set", "list")
            .does(Verb.HAS_VALUES, (set, names) -> set.assertThat().hasFiles(names)));
  }
}
