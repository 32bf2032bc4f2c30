package io.github.opa4j.backend.internal.odata;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataCall;
import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataHandler;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.store.Editor;
import io.github.opa4j.backend.internal.odata.store.Faults;
import io.github.opa4j.backend.internal.odata.store.Inserter;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a handler sees of one call. */
final class HandlerCall implements ODataCall {
  private final String name;
  private final Map<String, @Nullable Object> parameters;
  private final Transaction transaction;
  private final @Nullable Target bound;
  private final List<ODataMessage> messages = new ArrayList<>();
  private volatile boolean ended;

  HandlerCall(
      String name,
      Map<String, @Nullable Object> parameters,
      Transaction transaction,
      @Nullable Target bound) {
    this.name = name;
    this.parameters = parameters;
    this.transaction = transaction;
    this.bound = bound;
  }

  @Nullable
  Object run(ODataHandler handler) {
    try {
      return handler.handle(this);
    } catch (ODataException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Errors.thrownBy("The handler of " + name, e);
    } finally {
      ended = true;
    }
  }

  List<ODataMessage> messages() {
    return messages;
  }

  @Override
  public Map<String, @Nullable Object> parameters() {
    return new LinkedHashMap<>(parameters);
  }

  @Override
  public Map<String, @Nullable Object> entity() {
    return JavaValues.of(open().latest(single().set(), single().row()));
  }

  @Override
  public Map<String, @Nullable Object> updateEntity(Map<String, ?> changes) {
    return JavaValues.of(new Editor(open()).merge(single().set(), single().row(), changes));
  }

  @Override
  public List<Map<String, @Nullable Object>> rows(String entitySet) {
    return Lookup.rows(open().snapshot(), entitySet);
  }

  @Override
  public Map<String, @Nullable Object> addRow(String entitySet, Map<String, ?> values) {
    EntitySet set = Lookup.set(open().snapshot().model(), entitySet);
    boolean active = set.hasDrafts() && !values.containsKey(DraftNames.IS_ACTIVE);
    return JavaValues.of(new Inserter(transaction, Faults.REFUSE)
        .insert(set, values, active ? Map.of(DraftNames.IS_ACTIVE, true) : Map.of()));
  }

  @Override
  public Map<String, @Nullable Object> updateRow(
      String entitySet, Map<String, ?> key, Map<String, ?> changes) {
    EntitySet set = Lookup.set(open().snapshot().model(), entitySet);
    return JavaValues.of(
        new Editor(transaction).merge(set, Lookup.row(transaction.snapshot(), set, key), changes));
  }

  @Override
  public void deleteRow(String entitySet, Map<String, ?> key) {
    EntitySet set = Lookup.set(open().snapshot().model(), entitySet);
    new Editor(transaction).delete(set, Lookup.row(transaction.snapshot(), set, key));
  }

  @Override
  public void report(ODataMessage message) {
    open();
    messages.add(requireNonNull(message, "message"));
  }

  private Target single() {
    if (bound == null || bound.many()) {
      throw new IllegalStateException(name + " is not bound to one entity");
    }
    return bound;
  }

  private Transaction open() {
    if (ended) {
      throw new IllegalStateException("This call of " + name + " has ended");
    }
    return transaction;
  }
}
