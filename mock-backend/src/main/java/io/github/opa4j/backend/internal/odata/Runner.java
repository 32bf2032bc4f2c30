package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataHandler;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.store.Store;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the operations of one HTTP request, each between the interceptor's two calls. */
final class Runner {
  private final StickySessions.Visit visit;
  private final Interceptor interceptor;
  private final Map<String, ODataHandler> handlers;
  private final References references = new References();
  private final Planner planner;
  private final Dialect dialect;

  /** Carries a failed response out of its transaction. */
  private static final class Rollback extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Part.Answer answer;

    Rollback(Part.Answer answer) {
      super(null, null, false, false);
      this.answer = answer;
    }
  }

  Runner(
      StickySessions.Visit visit,
      Interceptor interceptor,
      Map<String, ODataHandler> handlers,
      boolean batched) {
    Store store = visit.shared();
    this.visit = visit;
    this.interceptor = interceptor;
    this.handlers = handlers;
    this.planner = new Planner(store, references, batched);
    this.dialect = store.read().dialect();
  }

  /** Runs operations as one transaction. Gives an answer for each, or only that of the one that failed. */
  List<Part.Answer> run(List<Part> parts) {
    List<Plan> plans = parts.stream()
        .map(part -> planner.plan(part.request(), part.contentId()))
        .toList();
    Part.Answer failure = intercept(plans);
    List<Part.Answer> answers = List.of();
    try {
      if (failure == null) {
        answers = visit.run(
            plans,
            store -> plans.stream().anyMatch(Plan::mayWrite)
                ? store.write(transaction -> runAll(plans, transaction))
                : runAll(plans, new Transaction(store.read())));
      }
    } catch (Rollback rollback) {
      plans.forEach(plan -> references.forget(plan.contentId()));
      failure = rollback.answer;
    } catch (ODataException unsaved) {
      Plan last = plans.get(plans.size() - 1);
      failure = answer(last, Messages.error(dialect, unsaved, last.contentId()));
    }
    for (int i = 0; i < plans.size(); i++) {
      interceptor.after(
          plans.get(i).operation(), (failure == null ? answers.get(i) : failure).response());
    }
    return failure == null ? answers : List.of(failure);
  }

  private Part.@Nullable Answer intercept(List<Plan> plans) {
    Part.Answer failure = null;
    for (Plan plan : plans) {
      try {
        interceptor.before(plan.operation());
      } catch (ODataException e) {
        failure =
            failure == null ? answer(plan, Messages.error(dialect, e, plan.contentId())) : failure;
      }
    }
    return failure;
  }

  private List<Part.Answer> runAll(List<Plan> plans, Transaction transaction) {
    List<Part.Answer> answers = new ArrayList<>();
    List<Part.Answer> warnings = new ArrayList<>();
    for (Plan plan : plans) {
      Part.Answer answer = answer(plan, runOne(plan, transaction));
      // The user confirms a change set as a whole, so the warnings of all its actions are gathered.
      if (Messages.asksToConfirm(answer.response())) {
        warnings.add(answer);
      } else if (answer.response().failed()) {
        throw new Rollback(answer);
      }
      answers.add(answer);
    }
    if (!warnings.isEmpty()) {
      throw new Rollback(new Part.Answer(
          Messages.joined(warnings.stream().map(Part.Answer::response).toList()),
          warnings.get(0).contentId()));
    }
    return answers;
  }

  private ODataResponse runOne(Plan plan, Transaction transaction) {
    try {
      if (plan.refusal() != null) {
        throw plan.refusal();
      } else if (!plan.path().segments().isEmpty() || plan.path().call() != null) {
        plan.options().checked(dialect);
      }
      if (plan.path().call() != null) {
        return new Calls(plan, transaction, references).run(handlers, visit.isInSession());
      }
      return plan.mayWrite()
          ? new Writes(plan, transaction, references).run()
          : Reads.answer(plan, transaction.snapshot(), references);
    } catch (ODataException e) {
      return Messages.error(dialect, e, plan.contentId());
    } catch (RuntimeException e) {
      // A defect here must not pass for an interceptor's wish to drop the connection.
      return Messages.error(dialect, Errors.thrownBy("The mock backend", e), plan.contentId());
    }
  }

  private Part.Answer answer(Plan plan, ODataResponse response) {
    ODataResponse sent = plan.method().equals("HEAD")
        ? new ODataResponse(response.status(), response.headers(), new byte[0])
        : response;
    return new Part.Answer(sent.with(dialect.versionHeader()), plan.contentId());
  }
}
