package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.FieldAdapter;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** An entry for each {@link FieldAdapter} service. */
public final class AdaptedTypes implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    List<ControlType<?>> entries = new ArrayList<>();
    for (FieldAdapter adapter : ServiceLoader.load(FieldAdapter.class)) {
      // Of two adapters for one type, the first holds.
      entries.add(
          0,
          ControlType.of(Field.class, adapter.types().toArray(String[]::new))
              .drivenBy(() -> adapter));
    }
    return entries;
  }
}
