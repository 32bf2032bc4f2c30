package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.store.ValueGenerator;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The made-up values of properties that must stay equal to one another. */
final class StandIns {
  private static final int ATTEMPTS = 1000;

  private final Property model;
  private final Map<String, String> texts;
  private final Set<String> real = new HashSet<>();
  private final Map<String, @Nullable Object> chosen = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private int number;

  /**
   * Stand-ins are numbered as they are met, so nothing of the real value can be worked out from them.
   *
   * @param model the property with the least room
   * @param texts the stand-ins of texts in all properties, so that a code and its value list still agree
   */
  StandIns(Property model, Map<String, String> texts) {
    this.model = model;
    this.texts = texts;
  }

  /** Notes a real value, before any is replaced. */
  void avoid(Object value) {
    real.add(Values.identity(value));
  }

  @Nullable
  Object of(Object value) {
    Object standIn = chosen.computeIfAbsent(Values.identity(value), identity -> {
      String earlier = value instanceof String ? texts.get(identity) : null;
      return earlier != null
              && earlier.equals(model.type().facets().fit(earlier))
              && used.add(earlier)
          ? earlier
          : next();
    });
    if (value instanceof String text
        && standIn instanceof String other
        && model.type().enumType() == null) {
      texts.putIfAbsent(text, other);
    }
    return standIn;
  }

  private @Nullable Object next() {
    // With so few values, any one-to-one mapping could be guessed.
    if (model.type().primitive() == Primitive.BOOLEAN || model.type().enumType() != null) {
      return ValueGenerator.distinct(model, 0);
    }
    Object unused = null;
    for (int attempt = 0; attempt < real.size() + ATTEMPTS; attempt++) {
      Object candidate = ValueGenerator.distinct(model, ++number);
      String identity = Values.identity(candidate);
      if (!used.contains(identity)) {
        unused = candidate;
        if (!real.contains(identity)) {
          break;
        }
      }
    }
    used.add(Values.identity(unused));
    return unused != null ? unused : ValueGenerator.distinct(model, number);
  }
}
