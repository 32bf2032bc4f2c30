package io.github.opa4j.backend.internal.odata.query;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Budget;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import java.util.Map;

/**
 * What one request's queries run against.
 *
 * @param parameters the request's query options, for aliases such as {@code @p}
 */
public record Context(Snapshot snapshot, Map<String, String> parameters, Budget budget) {
  public Dialect dialect() {
    return snapshot.dialect();
  }

  Expression parse(String text) {
    return ExpressionParser.parse(text, parameters, dialect());
  }
}
