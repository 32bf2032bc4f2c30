package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Options;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.value.Literals;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a request sends: a JSON body, or the arguments of a call. */
final class Payloads {
  private Payloads() {}

  static Map<?, ?> read(
      ODataRequest request, String method, ResourcePath path, Options options, Dialect dialect) {
    boolean json = !Planner.isRead(method) && !method.equals("DELETE") && !isRaw(request, path);
    Map<?, ?> body = json ? json(request, path) : Map.of();
    Callable call = path.call();
    if (call == null) {
      return body;
    }
    Map<Object, @Nullable Object> arguments = new LinkedHashMap<>(body);
    call.parameters().forEach((name, type) -> {
      String option = dialect.parameterOption(name, call.method());
      String literal = option == null ? null : options.values().get(option);
      if (literal != null) {
        arguments.put(name, argument(literal, type, dialect));
      }
    });
    path.arguments()
        .forEach((name, literal) -> arguments.put(
            name,
            argument(literal, call.parameters().getOrDefault(name, TypeRef.UNTYPED), dialect)));
    return arguments;
  }

  /** Whether the body is content to store as it is. */
  static boolean isRaw(ODataRequest request, ResourcePath path) {
    StructType type = path.type().struct();
    boolean upload = path.call() == null
        && path.type().collection()
        && type != null
        && type.hasStream()
        && path.suffix() == ResourcePath.Suffix.NONE
        && (request.headers().containsKey("Slug")
            || !request.headers().getOrDefault("Content-Type", "json").contains("json"));
    return upload || path.isMedia() || path.suffix() == ResourcePath.Suffix.VALUE;
  }

  static Map<String, @Nullable Object> asJava(ResourcePath path, Map<?, ?> payload) {
    Callable call = path.call();
    if (call == null) {
      return JavaValues.of(payload, path.type().struct());
    }
    Map<String, @Nullable Object> java = new LinkedHashMap<>();
    payload.forEach((name, value) -> java.put(
        String.valueOf(name),
        JavaValues.of(
            value, call.parameters().getOrDefault(String.valueOf(name), TypeRef.UNTYPED))));
    return java;
  }

  private static Map<?, ?> json(ODataRequest request, ResourcePath path) {
    if (request.body().length > 0
        && request.headers().getOrDefault("Content-Type", "").contains("xml")
        && request.body()[0] != '{') {
      throw unsupported("Atom or XML payloads; set the model's json parameter to true");
    }
    Object body = parse(request.body(), "The body");
    if (body == null) {
      return Map.of();
    }
    if (!(body instanceof Map<?, ?> object)) {
      throw badRequest("The body must be a JSON object");
    }
    StructType type = path.type().struct();
    boolean wrapped = object.size() == 1
        && (type == null || (type.property("d") == null && type.navigation("d") == null));
    return wrapped && object.get("d") instanceof Map<?, ?> inner ? inner : object;
  }

  private static @Nullable Object argument(String literal, TypeRef type, Dialect dialect) {
    if (literal.startsWith("{") || literal.startsWith("[")) {
      return parse(literal.getBytes(UTF_8), "The argument " + Errors.quote(literal));
    }
    RequestValues.checkLiteral(dialect, literal, type);
    boolean unquoted =
        type.primitive() == Primitive.STRING && !literal.endsWith("'") && !literal.equals("null");
    return unquoted ? literal : Literals.parse(literal);
  }

  static @Nullable Object parse(byte[] json, String what) {
    try {
      return Json.read(json);
    } catch (IllegalArgumentException e) {
      throw badRequest(what + " is not JSON: " + e.getMessage());
    }
  }
}
