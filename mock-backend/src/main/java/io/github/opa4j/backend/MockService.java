package io.github.opa4j.backend;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One OData service of a {@link MockBackend}: its data, its faults and what the app asked of it.
 *
 * <p>Rows are maps with the value types that {@link ODataCall} lists. An unknown name of an entity
 * set, action or function is an {@link IllegalArgumentException} that lists the known ones. Not meant
 * to be implemented by users.
 */
public interface MockService {

  /** The name of the data source in the manifest, else the URI that the service was added with. */
  String name();

  /** The URL of the service root, with a trailing slash. */
  String url();

  /** The names of the entity sets and singletons. */
  List<String> entitySets();

  /** Where the metadata or the data is faulty, one sentence per cause. */
  List<String> warnings();

  /** A copy of the rows as they are now. */
  List<Map<String, @Nullable Object>> rows(String entitySet);

  /** Replaces all rows of a set, for this test. */
  void replaceRows(String entitySet, List<? extends Map<String, ?>> rows);

  /** Adds a row, for this test. */
  void addRow(String entitySet, Map<String, ?> row);

  /** Changes a row as another user would, so that the ETag which the app holds is out of date. */
  void updateRow(String entitySet, Map<String, ?> key, Map<String, ?> changes);

  /**
   * Gives an action, function or function import its body.
   *
   * @param name unqualified, or {@code EntitySet/name} for the calls that are bound to one set
   */
  void onCall(String name, ODataHandler handler);

  /**
   * Declares which rows a navigation leads to, for this test, where the metadata does not tell.
   *
   * <pre>{@code
   * backend.odata().relate("Orders/Items", Map.of("ID", "OrderID"));
   * }</pre>
   *
   * @param navigation an entity set and one of its navigations
   * @param properties each of that set, with the one that equals it in the related rows
   */
  default void relate(String navigation, Map<String, String> properties) {
    throw new UnsupportedOperationException();
  }

  /**
   * Begins a rule for the operations that match, batched or not.
   *
   * <pre>{@code
   * backend.odata().on(read("Invoices")).times(1).fail(503, "Try again");
   * }</pre>
   */
  OperationRule on(OperationPattern pattern);

  /** Makes the CSRF token, which all services share, invalid: the next write gets 403 and must fetch a new one. */
  void expireCsrfToken();

  /** Whether writes need a CSRF token. They do, unless the app's model has token handling off. */
  void requireCsrfToken(boolean required);

  /**
   * Waits until at least one operation has matched, and has been answered or is being held.
   *
   * @throws AssertionError at the timeout, with the operations that came nearest
   */
  void verify(OperationPattern pattern);

  /**
   * Waits until exactly this many operations have matched, and have been answered or are being held.
   * It cannot know of later ones: before a check for 0, wait for the app to show its result.
   *
   * @throws AssertionError at once if there are more, or for 0 if a mock server in the page may have
   *     taken them; else at the timeout
   */
  void verify(int times, OperationPattern pattern);

  /** The operations so far that match, oldest first. It does not wait. */
  List<ODataOperation> operations(OperationPattern pattern);

  /** Forgets the operations so far, so that verifications count from here. */
  void clearOperations();
}
