package io.github.opa4j.backend.internal.odata.model;

import java.util.List;

/**
 * Columns whose values are equal in related rows.
 *
 * @param sourceRefers whether the source's columns are the foreign key
 */
public record Join(List<String> source, List<String> target, boolean sourceRefers) {
  public static final Join NONE = new Join(List.of(), List.of(), false);

  public boolean exists() {
    return !source.isEmpty();
  }

  public Join inverse() {
    return new Join(target, source, !sourceRefers);
  }
}
