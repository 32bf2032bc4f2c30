package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An enumeration. Values are held as member names, comma-separated for flags. */
public record EnumType(String qualifiedName, Map<String, Long> members, boolean flags) {
  /** The number that names or a number stand for, or null if they are no members. */
  public @Nullable Long number(Object value) {
    long number = 0;
    List<String> parts = Syntax.split(Values.text(value), ',');
    for (String part : parts) {
      Object member = members.containsKey(part) ? members.get(part) : Primitive.INT64.coerce(part);
      if (member == null) {
        return null;
      }
      number |= (Long) member;
    }
    return flags || (parts.size() == 1 && members.containsValue(number)) ? number : null;
  }

  /** The member names for names or a number, or null if they are no members. */
  public @Nullable String coerce(Object value) {
    Long number = number(value);
    if (number == null) {
      return null;
    }
    StringJoiner names = new StringJoiner(",");
    for (Map.Entry<String, Long> member : members.entrySet()) {
      long bits = member.getValue();
      if (bits == number) {
        return member.getKey();
      } else if (bits != 0 && (number & bits) == bits) {
        names.add(member.getKey());
      }
    }
    return names.length() == 0 ? number.toString() : names.toString();
  }
}
