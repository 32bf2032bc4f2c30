package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Free-text search: each term must occur, in any case, in one of an entity's strings. */
final class Search {
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|[()]|[^\\s()\"]+");

  private final List<String> tokens = new ArrayList<>();
  private int position;

  private Search(String text) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  /** People type anything into a search field, so stray quotes and brackets are passed over. */
  static Predicate<Object> compile(String text) {
    Search search = new Search(
        text.matches("(?s)'.*'") ? text.substring(1, text.length() - 1).replace("''", "'") : text);
    List<Predicate<Object>> parts = new ArrayList<>();
    while (search.position < search.tokens.size()) {
      parts.add(search.or(0));
      search.take(")");
    }
    return all(parts);
  }

  private Predicate<Object> or(int depth) {
    List<Predicate<Object>> alternatives = new ArrayList<>();
    do {
      List<Predicate<Object>> terms = new ArrayList<>();
      while (position < tokens.size() && !List.of("OR", ")").contains(tokens.get(position))) {
        if (!take("AND")) {
          terms.add(term(depth));
        }
      }
      if (!terms.isEmpty()) {
        alternatives.add(all(terms));
      }
    } while (take("OR"));
    return item ->
        alternatives.isEmpty() || alternatives.stream().anyMatch(part -> part.test(item));
  }

  private Predicate<Object> term(int depth) {
    if (depth > Limits.EXPRESSION_DEPTH) {
      throw badRequest(
          "The search is nested deeper than the limit of " + Limits.EXPRESSION_DEPTH + " levels");
    } else if (position < tokens.size() - 1 && take("NOT")) {
      return term(depth + 1).negate();
    } else if (take("(")) {
      Predicate<Object> group = or(depth + 1);
      take(")");
      return group;
    }
    String token = tokens.get(position++);
    String phrase = token.startsWith("\"")
        ? token.substring(1, token.length() - 1).replaceAll("\\\\(.)", "$1")
        : token;
    String wanted = phrase.replaceAll("^\\*++|\\*$", "").toLowerCase(Locale.ROOT);
    return item -> occurs(wanted, item);
  }

  private boolean take(String token) {
    boolean found = position < tokens.size() && tokens.get(position).equals(token);
    position += found ? 1 : 0;
    return found;
  }

  private static Predicate<Object> all(List<Predicate<Object>> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : item -> parts.stream().allMatch(part -> part.test(item));
  }

  private static boolean occurs(String wanted, @Nullable Object value) {
    if (value instanceof String text) {
      return text.toLowerCase(Locale.ROOT).contains(wanted);
    } else if (value instanceof Row row) {
      for (Property property : row.type().properties()) {
        if (property.type().primitive() != Primitive.BINARY
            && occurs(wanted, row.get(row.type(), property))) {
          return true;
        }
      }
      return occurs(wanted, row.undeclared());
    }
    Object items = value instanceof Map<?, ?> map ? map.values() : value;
    return items instanceof Collection<?> all
        && all.stream().anyMatch(item -> occurs(wanted, item));
  }
}
