package io.github.opa4j.backend.internal.odata.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree of a {@code $filter} or other common expression. */
sealed interface Expression {
  /** A value, with its spelling in the URL if it has one of its own. */
  record Literal(@Nullable Object value, String spelling) implements Expression {
    Literal(@Nullable Object value) {
      this(value, "");
    }
  }

  record Member(List<String> path) implements Expression {
    @Override
    public String toString() {
      return String.join("/", path);
    }
  }

  /** {@code any} or {@code all}. Without a body, it asks whether there is any item. */
  record Lambda(
      Member collection,
      boolean all,
      String variable,
      @Nullable Expression body) implements Expression {}

  record Call(String function, List<Expression> arguments) implements Expression {}

  record Binary(String operator, Expression left, Expression right) implements Expression {}

  /** {@code and} or {@code or}. Flat, because UI5 joins hundreds of terms. */
  record Junction(boolean and, List<Expression> terms) implements Expression {}

  /** An aggregate of all items that a filter runs over: {@code $these/aggregate(Amount)}. */
  record Total(String aggregate) implements Expression {}

  record Not(Expression operand) implements Expression {}

  record Items(List<Expression> items) implements Expression {}
}
