package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.DraftRole;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.StickyRole;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.store.Drafts;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The actions that need no handler: those of drafts and of sticky sessions. */
final class BuiltInCalls {
  private final Transaction transaction;
  private final ResourcePath path;
  private final Callable callable;
  private final Map<String, @Nullable Object> arguments;

  BuiltInCalls(
      Transaction transaction, ResourcePath path, Map<String, @Nullable Object> arguments) {
    this.transaction = transaction;
    this.path = path;
    this.callable = requireNonNull(path.call());
    this.arguments = arguments;
  }

  @Nullable
  Object run(@Nullable Target bound, boolean inSession) {
    StickyRole sticky = Calls.stickyRole(transaction.snapshot().model(), path);
    DraftRole draft =
        bound == null || !bound.set().hasDrafts() ? null : DraftRole.of(bound.set(), callable);
    if (sticky == StickyRole.DISCARD) {
      return null;
    } else if (bound == null || (sticky == null && draft == null)) {
      throw new ODataException(
          501,
          "The mock backend has no handler for " + callable.name()
              + "; the test must register one");
    }
    boolean creates = sticky == StickyRole.NEW || draft == DraftRole.NEW;
    if (bound.many() != creates) {
      throw badRequest(callable.name() + " needs "
          + (bound.many() ? "the key of one entity of " : "the collection ")
          + bound.set().name());
    } else if (sticky == StickyRole.SAVE && !inSession) {
      throw badRequest(
          callable.name() + " needs the sticky session that an edit or a new entity begins");
    } else if (creates) {
      Map<String, @Nullable Object> values = new HashMap<>(arguments);
      values.keySet().removeIf(name -> bound.set().type().property(name) == null);
      return Writes.createIn(transaction, bound, values).row();
    }
    return draft == null ? bound.row() : draft(draft, bound.set(), bound.row());
  }

  private @Nullable Object draft(DraftRole role, EntitySet set, Row row) {
    Drafts drafts = new Drafts(transaction);
    StructType returned = path.type().struct();
    if (role == DraftRole.EDIT) {
      return drafts.edit(set, row, Boolean.TRUE.equals(arguments.get("PreserveChanges")));
    } else if (role == DraftRole.ACTIVATE) {
      return drafts.activate(set, row);
    } else if (role == DraftRole.DISCARD) {
      drafts.discard(set, row);
      return null;
    } else if (returned != null && returned.property("IsValid") != null && !returned.isEntity()) {
      return Map.of("IsValid", true);
    }
    return returned != null && row.type().isA(returned) ? row : null;
  }
}
