package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataHandler;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.store.Editor;
import io.github.opa4j.backend.internal.odata.store.Inserter;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.store.Store;
import io.github.opa4j.backend.internal.odata.store.Warnings;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A running service with its own data. Cheap to create, and safe for many threads. Methods that
 * take a name throw {@link IllegalArgumentException}, listing the known names, if it is unknown.
 */
public final class ODataService {
  private final ServiceDefinition definition;
  private final Model model;
  private final Interceptor interceptor;
  private final Store store;
  private final CsrfToken token;
  private final StickySessions sessions;
  private final Map<String, ODataHandler> handlers = new ConcurrentHashMap<>();

  private volatile boolean tokenRequired = true;

  public ODataService(
      ServiceDefinition definition, Interceptor interceptor, CsrfToken token, InstantSource clock) {
    this.definition = definition;
    this.model = definition.seed().model();
    this.interceptor = interceptor;
    this.store = new Store(definition.seed().with(clock));
    this.token = token;
    this.sessions = new StickySessions(store);
  }

  /** Answers a request. Only what the {@link Interceptor} throws comes out as an exception. */
  public ODataResponse handle(ODataRequest request) {
    ODataResponse response;
    StickySessions.Visit visit = sessions.visit(request).orElse(null);
    if (visit == null) {
      ODataException gone = badRequest("The sticky session that SAP-ContextId names has ended");
      response = Messages.error(model.dialect(), gone, null).with("SAP-Err-Id", "ICMENOSESSION");
    } else {
      try {
        response = dispatch(request, visit);
      } catch (ODataException e) {
        response = Messages.error(model.dialect(), e, null);
      }
      response = visit.label(response);
    }
    return response.with(model.dialect().versionHeader()).with("Cache-Control", "no-store");
  }

  /** Goes back to the definition's rows, and forgets the handlers. */
  public void reset() {
    store.reset();
    handlers.clear();
    sessions.endAll();
  }

  /** The rows of a set, with the Java types that {@link io.github.opa4j.backend.ODataCall} lists. */
  public List<Map<String, @Nullable Object>> rows(String entitySet) {
    return Lookup.rows(store.read(), entitySet);
  }

  /** Replaces a set's rows, read as a data file's are. Returns the warnings about them. */
  public Warnings replaceRows(String entitySet, List<? extends Map<String, ?>> rows) {
    return store.write(transaction -> {
      transaction.clear(Lookup.set(model, entitySet));
      return addRows(entitySet, rows);
    });
  }

  /** Appends rows, read as a data file's are. Returns the warnings about them. */
  public Warnings addRows(String entitySet, List<? extends Map<String, ?>> rows) {
    Warnings warnings = new Warnings();
    store.write(transaction ->
        new Inserter(transaction, warnings).insert(Lookup.set(model, entitySet), rows));
    return warnings;
  }

  /** Changes properties of the row with this key, as another user would: its ETag changes. */
  public void updateRow(String entitySet, Map<String, ?> key, Map<String, ?> changes) {
    EntitySet set = Lookup.set(model, entitySet);
    try {
      store.write(transaction -> new Editor(transaction)
          .merge(set, Lookup.row(transaction.snapshot(), set, key), changes));
    } catch (ODataException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Sets the body of an action or function, replacing any earlier or built-in one.
   *
   * @param name unqualified, or {@code EntitySet/name} for the calls that are bound to one set
   */
  public void onCall(String name, ODataHandler handler) {
    int slash = name.indexOf('/');
    String prefix = slash < 0 ? "" : Lookup.set(model, name.substring(0, slash)).name() + "/";
    String callable = Syntax.unqualified(name.substring(slash + 1));
    if (!definition.callables().contains(callable)) {
      throw new IllegalArgumentException(
          "The service has no action or function " + Errors.quote(callable) + ". It has: "
              + Errors.choices(callable, definition.callables()));
    }
    handlers.put(prefix + callable, handler);
  }

  /** Declares by which properties a navigation such as {@code Orders/Items} relates its rows. */
  public void relate(String navigation, Map<String, String> properties) {
    store.write(transaction -> Relations.declare(transaction, navigation, properties));
  }

  /** A sentence for each navigation whose rows nothing relates. */
  public List<String> unrelatedNavigations() {
    return Relations.unrelated(store.read());
  }

  /** Makes the current CSRF token invalid: the next write gets 403 and must fetch a new one. */
  public void expireCsrfToken() {
    token.expire();
  }

  /** Whether writes need a CSRF token. They do by default; a reset leaves this as it is. */
  public void requireCsrfToken(boolean required) {
    tokenRequired = required;
  }

  /**
   * Whether a value that a test wrote means the same as one from a row, key or payload: {@code 5}
   * matches {@code 5.00}, and {@code "2024-01-31"} matches that date. An expected map may leave
   * entries out.
   */
  public static boolean matches(@Nullable Object expected, @Nullable Object actual) {
    return JavaValues.matches(expected, actual);
  }

  private ODataResponse dispatch(ODataRequest request, StickySessions.Visit visit) {
    if (request.body().length > Limits.BODY_BYTES) {
      throw new ODataException(
          413, "The body is larger than the limit of " + Limits.BODY_BYTES + " bytes");
    }
    String method = request.method().toUpperCase(Locale.ROOT);
    boolean batched = new PathSegments(Planner.pathOf(request.url())).isOnly("$batch");
    if (batched && !method.equals("POST")) {
      throw new ODataException(405, "$batch needs POST");
    }
    Batch batch = batched ? Batch.read(request, model.dialect()) : null;
    if (!Planner.isRead(method)
        && tokenRequired
        && !token.accepts(request, batch != null && batch.onlyReads())) {
      ODataException refusal = new ODataException(
          403,
          "CSRF token validation failed. Get a token with the header 'X-CSRF-Token: Fetch' on a GET");
      return Messages.error(model.dialect(), refusal, null).with(CsrfToken.HEADER, "Required");
    }
    Runner runner = new Runner(visit, interceptor, handlers, batched);
    return token.supply(
        request,
        batch == null
            ? runner.run(List.of(new Part(request, null))).get(0).response()
            : batch.run(runner));
  }
}
