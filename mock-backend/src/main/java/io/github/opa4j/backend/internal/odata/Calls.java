package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataHandler;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.RawAnswer;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.DraftRole;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.StickyRole;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Scope;
import io.github.opa4j.backend.internal.odata.store.Decoder;
import io.github.opa4j.backend.internal.odata.store.Faults;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import io.github.opa4j.backend.internal.odata.store.Warnings;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one action or function: a test's handler, or a built-in one. */
final class Calls {
  private final Plan plan;
  private final Callable callable;
  private final Transaction transaction;
  private final References references;
  private final Model model;
  private final Dialect dialect;

  Calls(Plan plan, Transaction transaction, References references) {
    this.plan = plan;
    this.callable = requireNonNull(plan.path().call());
    this.transaction = transaction;
    this.references = references;
    this.model = transaction.snapshot().model();
    this.dialect = model.dialect();
  }

  /** The set of the entities that a call is bound to. */
  static @Nullable EntitySet boundSet(Model model, ResourcePath path) {
    Callable callable = requireNonNull(path.call());
    if (path.set() != null || !model.dialect().has(Trait.BINDS_BY_PARAMETERS)) {
      return path.set();
    }
    EntitySet named = model.set(callable.entitySet());
    StructType type = callable.binding() == null ? null : callable.binding().struct();
    if (type == null) {
      return named != null && named.hasDrafts() && DraftRole.of(named, callable) != null
          ? named
          : null;
    }
    return named != null && named.type().equals(type) ? named : model.setFor(type);
  }

  /** The set of the entities that a call returns. */
  static @Nullable EntitySet resultSet(Model model, ResourcePath path) {
    StructType type = path.type().struct();
    if (type == null || !type.isEntity()) {
      return null;
    }
    return Stream.of(model.set(requireNonNull(path.call()).entitySet()), path.set())
        .filter(set -> set != null && type.isA(set.type()))
        .findFirst()
        .orElseGet(() -> model.setFor(type));
  }

  static @Nullable StickyRole stickyRole(Model model, ResourcePath path) {
    return path.call() == null ? null : StickyRole.of(model, path.set(), path.call());
  }

  ODataResponse run(Map<String, ODataHandler> handlers, boolean inSession) {
    String method = plan.method().equals("HEAD") ? "GET" : plan.method();
    if (!callable.method().isEmpty() && !callable.method().equals(method)) {
      throw new ODataException(
          405,
          callable.name() + " is called with " + callable.method() + ", not with "
              + Errors.quote(method));
    }
    Map<String, @Nullable Object> arguments = arguments();
    Target bound = bound(arguments);
    if (bound != null && !bound.many()) {
      Preconditions.check(plan, transaction, bound, false);
    }
    ODataHandler handler =
        bound == null ? null : handlers.get(bound.set().name() + "/" + callable.name());
    handler = handler == null ? handlers.get(callable.name()) : handler;
    if (handler == null) {
      BuiltInCalls builtIn = new BuiltInCalls(transaction, plan.path(), arguments);
      return answer(builtIn.run(bound, inSession), bound);
    }
    HandlerCall call = new HandlerCall(
        callable.name(), Payloads.asJava(plan.path(), arguments), transaction, bound);
    Object result = call.run(handler);
    List<ODataMessage> messages = call.messages();
    if (dialect.has(Trait.STRICT_HANDLING)
        && plan.prefers("handling=strict")
        && messages.stream()
            .anyMatch(message -> message.severity() == ODataMessage.Severity.WARNING)) {
      return Messages.askToConfirm(dialect, messages, plan.contentId());
    }
    ODataResponse response = result instanceof RawAnswer raw
        ? new ODataResponse(raw.status(), raw.headers(), raw.body())
        : answer(typed(result), bound);
    return Messages.attach(dialect, response, messages);
  }

  private Map<String, @Nullable Object> arguments() {
    Decoder decoder = new Decoder(callable.name(), Faults.CLIENT);
    Map<String, @Nullable Object> arguments = new LinkedHashMap<>();
    plan.payload().forEach((key, value) -> {
      String name = String.valueOf(key);
      TypeRef type = callable.parameters().get(name);
      if (type != null) {
        // Mock data holds all sorts of things in GUID keys, and V2 passes keys as parameters.
        boolean sloppyKey = dialect.has(Trait.BINDS_BY_PARAMETERS)
            && type.primitive() == Primitive.GUID
            && value instanceof String text
            && !text.isEmpty();
        arguments.put(name, sloppyKey ? value : decoder.value(type, name, value));
      } else if (!name.contains("@")) {
        throw badRequest(callable.name() + " has no parameter " + Errors.quote(name) + ". It has: "
            + Errors.choices(name, callable.parameters().keySet()));
      }
    });
    return arguments;
  }

  private @Nullable Target bound(Map<String, @Nullable Object> arguments) {
    List<Segment> segments = plan.path().segments();
    EntitySet set = boundSet(model, plan.path());
    if (set == null) {
      return null;
    } else if (segments.isEmpty()) {
      Map<String, @Nullable Object> key = Keys.of(set, arguments);
      if (key == null) {
        return byOtherProperties(set, arguments);
      }
      segments = List.of(new Segment.Root(set), new Segment.Key(key));
    }
    return Target.resolve(transaction.snapshot(), segments, references);
  }

  /** In edited metadata, the parameters may name other properties than the key. */
  private Target byOtherProperties(EntitySet set, Map<String, @Nullable Object> arguments) {
    Map<String, @Nullable Object> given = new HashMap<>(arguments);
    given.keySet().removeIf(name -> set.type().property(name) == null);
    List<Row> rows = given.isEmpty()
        ? List.of()
        : transaction.snapshot().table(set).rows().stream()
            .filter(row -> Keys.matches(row, given))
            .toList();
    return rows.size() == 1 ? Target.of(set).at(rows.get(0), dialect) : Target.of(set);
  }

  /** What a handler returned, in the declared type. */
  private @Nullable Object typed(@Nullable Object result) {
    TypeRef type = plan.path().type();
    EntitySet set = resultSet(model, plan.path());
    boolean fits = type.collection()
        ? result instanceof Collection
        : type.struct() == null || result instanceof Map;
    if (result == null || callable.returns() == null) {
      return null;
    } else if (fits && set == null) {
      return new Decoder(callable.name(), new Warnings()).value(type, "result", result);
    } else if (fits && set != null && result instanceof Map<?, ?> values) {
      return entity(set, values);
    } else if (fits
        && set != null
        && result instanceof Collection<?> all
        && all.stream().allMatch(Map.class::isInstance)) {
      return all.stream().map(values -> entity(set, (Map<?, ?>) values)).toList();
    }
    throw new ODataException(
        500,
        "The handler of " + callable.name() + " must return " + type + ", but returned "
            + Errors.quote(result));
  }

  /** The stored entity with that key if there is one, so that it can be expanded; else a new one. */
  private Row entity(EntitySet set, Map<?, ?> values) {
    Decoder decoder = new Decoder(set.name(), new Warnings());
    Map<String, @Nullable Object> typed = new LinkedHashMap<>();
    values.forEach((key, value) -> {
      String name = String.valueOf(key);
      typed.put(name, decoder.value(set.type().typeOf(name), name, value));
    });
    Map<String, @Nullable Object> key = Keys.of(set, typed);
    Row stored = key == null ? null : transaction.snapshot().byKey(set, key);
    return stored == null ? Row.detached(set.type(), typed) : stored.with(typed);
  }

  private ODataResponse answer(@Nullable Object result, @Nullable Target bound) {
    Answers answers = new Answers(plan, transaction.snapshot());
    TypeRef type = plan.path().type();
    EntitySet set = resultSet(model, plan.path());
    if (set != null && type.collection()) {
      return answers.collection(
          Scope.of(set),
          result instanceof List<?> rows ? rows : result == null ? List.of() : List.of(result),
          set.name());
    } else if (set != null && result instanceof Row row) {
      Target entity =
          (bound != null && bound.set().equals(set) ? bound : Target.of(set)).at(row, dialect);
      references.put(plan.contentId(), entity);
      ODataResponse response = answers.entity(200, entity);
      return dialect.has(Trait.BINDS_BY_PARAMETERS)
          ? response.with("Location", plan.request().serviceRoot() + entity.url())
          : response;
    }
    return (result == null || result instanceof Row) && !type.collection()
        ? Answers.empty(204)
        : answers.value(callable.name(), result, type);
  }
}
