package io.github.opa4j.backend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call of an action or function, and the service's data as that call sees it. It is valid until
 * the {@link ODataHandler} returns.
 *
 * <p>Values have the Java type of their declaration: {@code String} (also for GUIDs, enum members
 * and Base64), {@code Boolean}, {@code Integer}, {@code Long} (Int64), {@code BigDecimal}, {@code
 * Double}, {@code LocalDate}, {@code OffsetDateTime}, {@code LocalTime}, {@code Duration}, {@code
 * Map} and {@code List}. Values that you pass in may also be spelt as in a data file. Maps that you
 * get are copies.
 */
public interface ODataCall {
  /** The parameters that the app sent, by name. */
  Map<String, @Nullable Object> parameters();

  /**
   * The entity that the call is bound to. In V2 that is the entity of the {@code sap:action-for}
   * type whose key is in the parameters.
   *
   * @throws IllegalStateException if the call is not bound to one entity
   */
  Map<String, @Nullable Object> entity();

  /** Changes properties of {@link #entity()}, and returns it as it is afterwards. */
  Map<String, @Nullable Object> updateEntity(Map<String, ?> changes);

  /** The rows of an entity set. */
  List<Map<String, @Nullable Object>> rows(String entitySet);

  /** Adds a row, and returns it with its generated key and default values. */
  Map<String, @Nullable Object> addRow(String entitySet, Map<String, ?> values);

  /**
   * Changes properties of a row, and returns it as it is afterwards.
   *
   * @param key the key properties; a whole row will do
   */
  Map<String, @Nullable Object> updateRow(
      String entitySet, Map<String, ?> key, Map<String, ?> changes);

  /**
   * Removes a row.
   *
   * @param key the key properties; a whole row will do
   */
  void deleteRow(String entitySet, Map<String, ?> key);

  /** Sends a message with the successful answer, for UI5's message model. */
  void report(ODataMessage message);
}
