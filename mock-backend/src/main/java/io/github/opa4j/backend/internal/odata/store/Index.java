package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A way to look rows up: by the values of some columns, or by the links of a navigation. */
record Index(List<String> columns, String navigation) {
  static Index on(List<String> columns) {
    return new Index(columns, "");
  }

  static Index onLinks(String navigation) {
    return new Index(List.of(), navigation);
  }

  static Object keyOf(List<@Nullable Object> values) {
    return values.size() == 1
        ? Values.identity(values.get(0))
        : values.stream().map(Values::identity).toList();
  }

  List<Object> keysOf(Row row) {
    if (navigation.isEmpty()) {
      return List.of(keyOf(row.get(columns)));
    }
    List<Link> links = row.links(navigation);
    return links == null ? List.of() : links.stream().map(Link::key).distinct().toList();
  }

  Map<Object, List<Row>> build(List<Row> rows) {
    Map<Object, List<Row>> entries = new HashMap<>();
    for (Row row : rows) {
      for (Object key : keysOf(row)) {
        entries.computeIfAbsent(key, k -> new ArrayList<>(1)).add(row);
      }
    }
    return entries;
  }
}
