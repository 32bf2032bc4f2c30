package io.github.opa4j;

import io.github.opa4j.internal.session.Session;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * The base of all assertions. Each is tried again as the page changes, until it holds or the step's
 * time is up. It leaves out AssertJ's general assertions on purpose: {@code isNotNull()} on a lazy
 * handle would pass whatever the page shows.
 *
 * @param <S> the class itself, for chaining
 */
public abstract class RetryingAssert<S extends RetryingAssert<S>> {
  private final Opa opa;
  private String label = "";

  /** Takes the session, with the timeout and frame in which to check. */
  protected RetryingAssert(Opa opa) {
    this.opa = opa;
  }

  /** Puts a description in front of the failures of the checks that follow. */
  public final S as(String description) {
    label = "[" + description + "] ";
    return self();
  }

  /**
   * Runs the waits that make up one check, under one deadline. Within {@link SoftChecks} its failure
   * is collected.
   *
   * @param claim what is checked, such as {@code id("list") has 5 rows}
   */
  protected final S check(String claim, Runnable waits) {
    opa.session().checks.run(label + "check that " + claim, opa.viewpoint(), waits);
    return self();
  }

  final S check(
      String subject,
      @Nullable Selector selector,
      Expectation expectation,
      Call.Option... options) {
    Call call =
        Call.on(selector == null ? null : selector.query(), expectation.reading.code(), options);
    return check(
        subject + " " + expectation.description,
        () -> opa.session().waiter.await(opa.viewpoint(), call, expectation.condition()));
  }

  final Viewpoint viewpoint() {
    return opa.viewpoint();
  }

  final Session session() {
    return opa.session();
  }

  @SuppressWarnings("unchecked")
  private S self() {
    return (S) this;
  }
}
