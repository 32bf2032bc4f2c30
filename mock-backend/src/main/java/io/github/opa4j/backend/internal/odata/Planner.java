package io.github.opa4j.backend.internal.odata;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataOperation.Kind;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.query.Options;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Store;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes requests into plans, without touching the data. */
final class Planner {
  private final Store store;
  private final References references;
  private final boolean batched;
  private final AnswerRoom room = new AnswerRoom();

  Planner(Store store, References references, boolean batched) {
    this.store = store;
    this.references = references;
    this.batched = batched;
  }

  static boolean isRead(String method) {
    return method.equals("GET") || method.equals("HEAD");
  }

  static String methodOf(ODataRequest request) {
    String method = request.method().toUpperCase(Locale.ROOT);
    Map<String, String> headers = request.headers();
    String tunnelled =
        headers.getOrDefault("X-HTTP-Method", headers.getOrDefault("X-HTTP-Method-Override", ""));
    return method.equals("POST") && !tunnelled.isBlank()
        ? tunnelled.strip().toUpperCase(Locale.ROOT)
        : method;
  }

  static String pathOf(String url) {
    return url.indexOf('?') < 0 ? url : url.substring(0, url.indexOf('?'));
  }

  Plan plan(ODataRequest request, @Nullable String contentId) {
    String method = methodOf(request);
    String url = batched ? relative(request) : request.url();
    Options options = Options.NONE;
    ResourcePath path = null;
    Map<?, ?> payload = Map.of();
    ODataException refusal = null;
    try {
      if (url.length() > Limits.URL_LENGTH) {
        throw new ODataException(
            414, "The URL is longer than the limit of " + Limits.URL_LENGTH + " characters");
      }
      options = Options.parse(url.substring(Math.min(url.length(), pathOf(url).length() + 1)));
      path = new PathParser(store.read(), options, references).parse(new PathSegments(pathOf(url)));
      payload = Payloads.read(request, method, path, options, store.read().dialect());
      EntitySet result =
          path.call() == null ? path.set() : Calls.resultSet(store.read().model(), path);
      if (contentId != null && result != null) {
        references.expect(contentId, result);
      }
    } catch (ODataException e) {
      refusal = e;
    }
    Operation operation = new Operation(
        path == null ? Kind.INVALID : kind(path, method),
        path == null ? "" : name(path),
        path == null ? Map.of() : key(path, payload),
        method,
        Percent.decode(url.replaceFirst("^/", "")),
        options.values(),
        request.headers(),
        path == null ? Map.of() : Payloads.asJava(path, payload),
        batched);
    return new Plan(
        operation,
        request,
        contentId,
        requireNonNullElse(path, ResourcePath.of(ResourcePath.Suffix.NONE)),
        options,
        payload,
        refusal,
        room);
  }

  /** A batch may hold absolute URLs, even of the host that the app believes it is talking to. */
  private String relative(ODataRequest request) {
    String path = request.url().replaceFirst("^https?://[^/]*", "");
    String root = request.serviceRoot().replaceFirst("^https?://[^/]*", "");
    if (path.startsWith(root)) {
      return path.substring(root.length());
    }
    for (int at = 0; path.startsWith("/", at); at = path.indexOf('/', at + 1)) {
      Matcher name = Pattern.compile("/(\\w+)").matcher(path).region(at, path.length());
      if (name.lookingAt() && store.read().model().set(name.group(1)) != null) {
        return path.substring(at + 1);
      }
    }
    return path;
  }

  private static Kind kind(ResourcePath path, String method) {
    if (path.call() != null) {
      return Kind.CALL;
    } else if (path.set() == null) {
      return path.suffix() == ResourcePath.Suffix.METADATA ? Kind.METADATA : Kind.SERVICE;
    } else if (isRead(method)) {
      return path.suffix() == ResourcePath.Suffix.COUNT ? Kind.COUNT : Kind.READ;
    }
    boolean entity = path.type().isEntity() && path.suffix() == ResourcePath.Suffix.NONE;
    return switch (method) {
      case "POST" -> entity ? Kind.CREATE : Kind.UPDATE;
      case "DELETE" -> entity ? Kind.DELETE : Kind.UPDATE;
      case "PUT", "PATCH", "MERGE" -> Kind.UPDATE;
      default -> Kind.INVALID;
    };
  }

  private static String name(ResourcePath path) {
    if (path.call() != null) {
      return path.call().name();
    }
    return path.set() == null ? "" : path.set().name();
  }

  private Map<String, @Nullable Object> key(ResourcePath path, Map<?, ?> payload) {
    EntitySet set =
        path.call() == null ? path.set() : Calls.boundSet(store.read().model(), path);
    if (set == null) {
      return Map.of();
    }
    Map<String, @Nullable Object> key =
        path.set() == null ? Keys.of(set, Payloads.asJava(path, payload)) : path.key();
    return key == null ? Map.of() : JavaValues.of(key, set.type());
  }
}
