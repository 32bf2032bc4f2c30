package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.error.Errors;
import org.jspecify.annotations.Nullable;

/** What happens to values that break the metadata. */
public interface Faults {
  /** For the changes of a test or handler, whose values may be spelt as in a data file. */
  Faults REFUSE = refusing(false);

  /** For what a client sends, which must have the declared type and keep the facets. */
  Faults CLIENT = refusing(true);

  /** The first fault is a 400 that targets the property. */
  private static Faults refusing(boolean strict) {
    return new Faults() {
      @Override
      public boolean refuses() {
        return true;
      }

      @Override
      public boolean isStrict() {
        return strict;
      }

      @Override
      public void report(String owner, String path, String cause, @Nullable Object value) {
        String text =
            path + " of " + owner + " " + cause + (value == null ? "" : ": " + Errors.quote(value));
        throw new ODataException(400, ODataMessage.error(text).withTarget(path));
      }
    };
  }

  /** Whether a value is held to its type as a real service would. */
  default boolean isStrict() {
    return false;
  }

  /** Reports a property that the metadata lacks. */
  default void undeclared(String owner, String path, @Nullable Object value) {
    report(owner, path, "is not in the metadata", value);
  }

  /** Whether {@link #report} throws. */
  boolean refuses();

  /**
   * Reports one faulty value.
   *
   * @param cause continues a sentence that starts with the property
   */
  void report(String owner, String path, String cause, @Nullable Object value);
}
