package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.value.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the common expression language of both versions. */
final class ExpressionParser {
  private static final Pattern NAME = Pattern.compile("[$@]?[\\p{L}_][\\p{L}\\p{N}_.]*+");
  /** What mock data has in place of a GUID, such as {@code order-1}. */
  private static final Pattern DASHED = Pattern.compile("\\w++(?:-\\w++)++");

  private static final List<List<String>> PRECEDENCE = List.of(
      List.of("eq", "ne"),
      List.of("gt", "ge", "lt", "le"),
      List.of("add", "sub"),
      List.of("mul", "div", "divby", "mod"));

  private final String text;
  private final Map<String, String> aliases;
  private final Dialect dialect;
  private final Matcher name;
  private final Matcher literal;
  private final Matcher dashed;
  private int position;
  private int depth;

  private ExpressionParser(String text, Map<String, String> aliases, Dialect dialect) {
    this.text = text;
    this.aliases = aliases;
    this.dialect = dialect;
    this.name = NAME.matcher(text);
    this.dashed = DASHED.matcher(text);
    this.literal = Literals.PATTERN.matcher(text);
  }

  /**
   * Parses a whole expression.
   *
   * @param aliases the query options, for parameters such as {@code @p}
   */
  static Expression parse(String text, Map<String, String> aliases, Dialect dialect) {
    ExpressionParser parser = new ExpressionParser(text, aliases, dialect);
    Expression expression = parser.junction(false);
    if (parser.skipSpace() < text.length()) {
      throw parser.expected("an operator");
    }
    return expression;
  }

  private Expression junction(boolean and) {
    List<Expression> terms = new ArrayList<>();
    do {
      terms.add(and ? binary(0) : junction(true));
    } while (word(List.of(and ? "and" : "or")) != null);
    return terms.size() == 1 ? terms.get(0) : new Expression.Junction(and, terms);
  }

  private Expression binary(int level) {
    if (level == PRECEDENCE.size()) {
      return unary();
    }
    int outer = depth;
    Expression left = binary(level + 1);
    for (String op = word(PRECEDENCE.get(level)); op != null; op = word(PRECEDENCE.get(level))) {
      descend();
      left = new Expression.Binary(op, left, binary(level + 1));
    }
    depth = outer;
    return left;
  }

  private Expression unary() {
    descend();
    Expression result;
    if (word(List.of("not")) != null) {
      result = new Expression.Not(unary());
    } else if (!at(literal) && symbol('-')) {
      result = new Expression.Call("-", List.of(unary()));
    } else {
      result = primary();
      String operator = word(List.of("in", "has"));
      if (operator != null) {
        boolean list = operator.equals("in") && symbol('(');
        result = new Expression.Binary(
            operator, result, list ? new Expression.Items(arguments()) : primary());
      }
    }
    depth--;
    return result;
  }

  private Expression primary() {
    if (symbol('(')) {
      Expression inner = junction(false);
      expect(')');
      return inner;
    } else if (at(dashed) && !(at(literal) && literal.end() >= dashed.end())) {
      position = dashed.end();
      return new Expression.Member(List.of(dashed.group()));
    } else if (at(literal)) {
      position = literal.end();
      return new Expression.Literal(Literals.valueOf(literal), literal.group());
    } else if (text.startsWith("[", position)) {
      return array();
    }
    String first = name();
    if (first.startsWith("@")) {
      // An alias holds a value. Aliases within it are null, so it cannot refer to itself.
      ExpressionParser value =
          new ExpressionParser(aliases.getOrDefault(first, "null"), Map.of(), dialect);
      value.depth = depth;
      return value.primary();
    } else if (first.contains(".") && text.startsWith("(", position)) {
      throw unsupported("the function " + first + " in an expression");
    } else if (first.equals("case") && text.startsWith("(", position)) {
      throw unsupported("the function case");
    }
    return symbol('(') ? new Expression.Call(first, arguments()) : path(first);
  }

  private Expression path(String first) {
    List<String> path = new ArrayList<>(List.of(first));
    while (symbol('/')) {
      String segment = name();
      if (path.size() > Limits.EXPRESSION_DEPTH) {
        throw tooDeep();
      } else if (first.equals("$these")) {
        return total(segment);
      } else if (!symbol('(')) {
        path.add(segment);
      } else if (segment.equalsIgnoreCase("any") || segment.equalsIgnoreCase("all")) {
        dialect.requireWord(segment.toLowerCase(Locale.ROOT));
        return lambda(new Expression.Member(path), segment.equalsIgnoreCase("all"));
      } else {
        throw unsupported(segment + "(...) in the path of an expression");
      }
    }
    return new Expression.Member(path);
  }

  private Expression total(String segment) {
    if (segment.equals("$count")) {
      return new Expression.Total(segment);
    }
    Matcher aggregate = Pattern.compile("\\(([^()]*+)\\)").matcher(text);
    if (!segment.equals("aggregate") || !at(aggregate)) {
      throw unsupported("$these with anything but $count or a plain aggregate");
    }
    position = aggregate.end();
    return new Expression.Total(aggregate.group(1).strip());
  }

  private Expression lambda(Expression.Member collection, boolean all) {
    if (!all && symbol(')')) {
      return new Expression.Lambda(collection, false, "", null);
    }
    String variable = name();
    expect(':');
    Expression body = junction(false);
    expect(')');
    return new Expression.Lambda(collection, all, variable, body);
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    if (!symbol(')')) {
      do {
        arguments.add(junction(false));
      } while (symbol(','));
      expect(')');
    }
    return arguments;
  }

  private Expression array() {
    Matcher array =
        Pattern.compile("\\[(?:[^\\]\"]++|\"(?:[^\"\\\\]++|\\\\.)*+\")*+]").matcher(text);
    try {
      if (at(array) && Json.read(array.group()) instanceof List<?> items) {
        position = array.end();
        return new Expression.Items(
            items.stream().<Expression>map(Expression.Literal::new).toList());
      }
    } catch (IllegalArgumentException e) {
      throw expected("a JSON array");
    }
    throw expected("a JSON array");
  }

  private String name() {
    if (!at(name)) {
      throw expected("a property or value");
    }
    position = name.end();
    return name.group();
  }

  /** Takes the next word if it is one of these, in any case. */
  private @Nullable String word(List<String> words) {
    String next = at(name) ? name.group().toLowerCase(Locale.ROOT) : "";
    if (!words.contains(next)) {
      return null;
    }
    dialect.requireWord(next);
    position = name.end();
    return next;
  }

  private boolean symbol(char symbol) {
    boolean found = skipSpace() < text.length() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char symbol) {
    if (!symbol(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private boolean at(Matcher matcher) {
    return matcher.region(skipSpace(), text.length()).lookingAt();
  }

  private int skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private void descend() {
    if (++depth > Limits.EXPRESSION_DEPTH) {
      throw tooDeep();
    }
  }

  private static ODataException tooDeep() {
    return badRequest(
        "The expression is nested deeper than the limit of " + Limits.EXPRESSION_DEPTH + " levels");
  }

  private ODataException expected(String what) {
    String found = position < text.length() ? Errors.quote(text.substring(position)) : "its end";
    return badRequest("Expected " + what + " at position " + (position + 1) + " of "
        + Errors.quote(text) + ", but found " + found);
  }
}
