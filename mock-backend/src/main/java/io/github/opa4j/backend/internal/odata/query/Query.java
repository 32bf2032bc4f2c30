package io.github.opa4j.backend.internal.odata.query;

import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that pick and order the items of a collection, compiled once to run many times. */
public final class Query {
  private final List<Step> steps = new ArrayList<>();
  private final Scope scope;
  private final @Nullable Ordering ordering;
  private final long skip;
  private final long top;

  /**
   * What a query yields.
   *
   * @param count how many items match, before paging
   */
  public record Page(List<?> items, int count) {}

  public Query(Context context, Scope input, Options options) {
    Scope current = input;
    String apply = options.get(SystemOption.APPLY);
    String compute = options.get(SystemOption.COMPUTE);
    if (apply != null) {
      current = add(new Transformations(context).compile(apply, current));
    }
    if (compute != null) {
      current = add(Transformations.compute(context, compute, current));
    }
    String search = options.search();
    String filter = options.get(SystemOption.FILTER);
    if (filter != null) {
      add(new Compiler(context, current).filter(filter));
    }
    if (search != null) {
      add(Step.keeping(Search.compile(search), current));
    }
    Step totals = context.dialect().has(Trait.SUMS_BY_SELECTION)
        ? Aggregation.ofSelected(context, current, options)
        : null;
    if (totals != null) {
      add(totals);
    }
    String orderBy = options.get(SystemOption.ORDERBY);
    scope = current;
    ordering = orderBy == null ? null : new Ordering(new Compiler(context, current), orderBy);
    long served = options.number(SystemOption.SKIPTOKEN, 0);
    skip = options.number(SystemOption.SKIP, 0) + served;
    top = Math.max(0, options.number(SystemOption.TOP, Integer.MAX_VALUE) - served);
  }

  /** The shape of the resulting items. */
  public Scope scope() {
    return scope;
  }

  public Page run(List<?> input) {
    List<?> items = matching(input);
    int count = items.size();
    int from = (int) Math.min(skip, count);
    int to = (int) Math.min(skip + top, count);
    return new Page(
        ordering == null ? items.subList(from, to) : ordering.page(items, from, to), count);
  }

  /** The items that match, unsorted and unpaged. */
  public List<?> matching(List<?> input) {
    List<?> items = input;
    for (Step step : steps) {
      items = step.apply(items);
    }
    return items;
  }

  private Scope add(Step step) {
    steps.add(step);
    return step.scope();
  }
}
