package io.github.opa4j.backend;

import io.github.opa4j.backend.ODataOperation.Kind;
import io.github.opa4j.backend.internal.service.Pattern;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Describes OData operations, for rules and verifications. Immutable. Not meant to be implemented by
 * users: {@link #where} takes any condition.
 *
 * <p>Values match by meaning: {@code 5} matches {@code 5.00}, and {@code "2024-01-31"} that date.
 */
public interface OperationPattern {

  /** Reads of a set or one of its entities, also by navigation. Not {@code /$count} requests. */
  static OperationPattern read(String entitySet) {
    return Pattern.of(Kind.READ, entitySet);
  }

  /** The {@code /$count} requests of a set. */
  static OperationPattern count(String entitySet) {
    return Pattern.of(Kind.COUNT, entitySet);
  }

  /** Creations in a set. */
  static OperationPattern create(String entitySet) {
    return Pattern.of(Kind.CREATE, entitySet);
  }

  /** Changes of an entity in a set. */
  static OperationPattern update(String entitySet) {
    return Pattern.of(Kind.UPDATE, entitySet);
  }

  /** Deletions from a set. */
  static OperationPattern delete(String entitySet) {
    return Pattern.of(Kind.DELETE, entitySet);
  }

  /** Calls of an action, function or function import, by its unqualified name. */
  static OperationPattern call(String name) {
    return Pattern.of(Kind.CALL, name);
  }

  /** Requests for {@code $metadata}. */
  static OperationPattern metadata() {
    return Pattern.of(Kind.METADATA, "");
  }

  /** Every operation. */
  static OperationPattern anyOperation() {
    return Pattern.any();
  }

  /** Only those that address this key: its one value, or a map of some or all key properties. */
  OperationPattern withKey(Object key);

  /** Only those with this query option, compared whole and decoded. */
  OperationPattern withQuery(String option, String value);

  /** Only those whose payload or parameters have these entries, among others. */
  OperationPattern withPayload(Map<String, ?> entries);

  /**
   * Only those that pass a test. For a rule, it runs before the operation has an answer.
   *
   * @param description how failure messages name the condition
   */
  OperationPattern where(String description, Predicate<ODataOperation> condition);

  /** Those that match this pattern or the other. */
  OperationPattern or(OperationPattern other);

  /** Whether an operation matches. */
  boolean matches(ODataOperation operation);
}
