package io.github.opa4j.backend.internal.odata.store;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.json.Node;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Literals;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Entity keys, as URLs spell them. */
public final class Keys {
  private static final Pattern NAMED = Pattern.compile("(?s)([\\p{L}\\p{N}_/]+)\\s*=(.*)");

  private Keys() {}

  /** The key predicate with its brackets, percent-encoded as UI5 builds it. */
  public static String format(Row row, Dialect dialect) {
    List<String> keys = row.type().keys();
    StringJoiner predicate = new StringJoiner(",", "(", ")");
    for (String key : keys) {
      String literal = dialect.literal(row.get(key), row.type().typeOf(key).primitive());
      predicate.add(
          (keys.size() == 1 ? "" : row.type().keyName(key) + "=") + Percent.encode(literal));
    }
    return keys.isEmpty() ? "(" + row.id() + ")" : predicate.toString();
  }

  /**
   * Reads what stands between the brackets.
   *
   * @param aliases the query options, for values such as {@code @id}
   * @param check sees each literal with its declared type, and may refuse it
   */
  public static Map<String, @Nullable Object> parse(
      EntitySet set,
      String predicate,
      Map<String, String> aliases,
      BiConsumer<String, TypeRef> check) {
    List<String> keys = set.type().keys();
    Map<String, @Nullable Object> key = new LinkedHashMap<>();
    for (String part : Syntax.split(predicate, ',')) {
      Matcher named = NAMED.matcher(part);
      String name = named.matches()
          ? keyNamed(set, named.group(1))
          : set.businessKeys().size() == 1 ? set.businessKeys().get(0) : "";
      if (!keys.contains(name) || key.containsKey(name)) {
        throw wrong(set, predicate);
      }
      String given = named.matches() ? named.group(2).strip() : part;
      String literal = given.startsWith("@") ? aliases.getOrDefault(given, "null") : given;
      check.accept(literal, set.type().typeOf(name));
      key.put(name, value(set.type().typeOf(name), literal));
    }
    Map<String, @Nullable Object> typed = of(set, key);
    if (typed == null) {
      throw wrong(set, predicate);
    }
    return typed;
  }

  private static String keyNamed(EntitySet set, String name) {
    return set.type().keys().stream()
        .filter(key -> set.type().keyName(key).equals(name))
        .findFirst()
        .orElse(name);
  }

  /** UI5 writes a key as its type is declared, so text in a number or GUID key comes without quotes. */
  private static @Nullable Object value(TypeRef type, String literal) {
    boolean bare = !literal.contains("'") && !literal.equals("null");
    boolean text = type.primitive() == Primitive.GUID
        || (type.primitive().isNumber() && !Literals.PATTERN.matcher(literal).matches());
    return bare && text ? literal : Literals.parse(literal);
  }

  /** The key among some values, typed where it can be; null if a part is missing. */
  public static @Nullable Map<String, @Nullable Object> of(EntitySet set, Map<String, ?> values) {
    Map<String, @Nullable Object> key = new LinkedHashMap<>();
    for (String name : set.type().keys()) {
      Object value = values.containsKey(name)
          ? values.get(name)
          : new Node(values).at(name.split("/", -1)).value();
      if (value != null) {
        key.put(name, requireNonNullElse(Decoder.scalar(set.type().typeOf(name), value), value));
      } else if (values.containsKey(name)) {
        key.put(name, null);
      } else if (set.hasDrafts()
          && DraftNames.isDraftKey(name)
          && !set.businessKeys().contains(name)) {
        key.put(name, name.equals(DraftNames.IS_ACTIVE) ? true : Guid.ZERO);
      } else {
        return null;
      }
    }
    return key;
  }

  /** Whether a row has a key. */
  public static boolean matches(Row row, Map<String, @Nullable Object> key) {
    return key.entrySet().stream()
        .allMatch(part ->
            Values.identity(part.getValue()).equals(Values.identity(row.get(part.getKey()))));
  }

  /** The row that a URL in a payload names, such as {@code Categories(1)}. */
  public static Row resolve(Snapshot snapshot, EntitySet set, String url) {
    List<String> segments = Syntax.split(Percent.decode(url), '/');
    String last = segments.get(segments.size() - 1);
    String predicate = Syntax.arguments(last);
    EntitySet named = snapshot.model().set(Syntax.head(last));
    boolean otherSet = named != null && !named.equals(set);
    Row row = predicate == null || otherSet
        ? null
        : snapshot.byKey(set, parse(set, predicate, Map.of(), (literal, type) -> {}));
    if (row == null) {
      throw badRequest(Errors.quote(url) + " is not the URL of an entity in " + set.name());
    }
    return row;
  }

  private static ODataException wrong(EntitySet set, String predicate) {
    return badRequest(Errors.quote(predicate) + " is not a key of " + set.name()
        + ", whose key properties are: "
        + Errors.choices("", set.type().keys().stream().map(set.type()::keyName).toList()));
  }
}
