package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.store.Etags;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import org.jspecify.annotations.Nullable;

/** Checks {@code If-Match} and {@code If-None-Match} before a change. */
final class Preconditions {
  private Preconditions() {}

  /**
   * Fails unless the client has seen the entity as it is.
   *
   * @param required whether a set that declares ETags insists on {@code If-Match}
   */
  static void check(Plan plan, Transaction transaction, Target target, boolean required) {
    EntitySet set = target.set();
    String url = Percent.decode(target.url());
    String etag = Etags.of(transaction.snapshot(), set, target.row());
    String expected = plan.header("If-Match").strip();
    if (plan.header("If-None-Match").strip().equals("*")) {
      throw new ODataException(412, url + " exists already");
    }
    // A client cannot know what earlier operations of the same change set have done to the ETag.
    Row original = transaction.start().table(set).byId(target.row().id());
    if (etag == null || original == null || expected.equals("*")) {
      return;
    } else if (expected.isEmpty()) {
      if (required && set.declaresEtags()) {
        throw new ODataException(428, url + " has an ETag, so a change needs the If-Match header");
      }
    } else if (!matches(expected, etag)
        && !matches(expected, Etags.of(transaction.start(), set, original))) {
      throw new ODataException(412, url + " has changed since it was read");
    }
  }

  private static boolean matches(String header, @Nullable String etag) {
    return etag != null
        && (header.equals(etag)
            || Syntax.split(header, ',').stream()
                .anyMatch(one -> strong(one).equals(strong(etag))));
  }

  private static String strong(String etag) {
    return etag.startsWith("W/") ? etag.substring(2) : etag;
  }
}
