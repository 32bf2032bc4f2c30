package io.github.opa4j.support.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** JSON as plain Java: maps, lists, and values in them. */
public final class TextTrees {
  private TextTrees() {}

  /** Returns all of its texts, but for the names of members. */
  public static List<String> texts(@Nullable Object tree) {
    Object content = tree instanceof Map<?, ?> members ? members.values() : tree;
    if (content instanceof Collection<?> items) {
      return items.stream().flatMap(item -> texts(item).stream()).toList();
    }
    return content instanceof String text ? List.of(text) : List.of();
  }

  /** Returns a copy with each text changed. The names of members stay. */
  public static @Nullable Object map(@Nullable Object tree, UnaryOperator<String> change) {
    if (tree instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> changed = new LinkedHashMap<>();
      members.forEach((name, member) -> changed.put(name, map(member, change)));
      return changed;
    }
    if (tree instanceof List<?> items) {
      return items.stream().map(item -> map(item, change)).toList();
    }
    return tree instanceof String text ? change.apply(text) : tree;
  }
}
