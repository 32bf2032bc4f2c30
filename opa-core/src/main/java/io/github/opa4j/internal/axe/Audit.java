package io.github.opa4j.internal.axe;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Evidence;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.script.JsModule;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs axe-core, from its jar, once on the idle page. */
public final class Audit {
  private final Waiter waiter;
  private final Consumer<Evidence> report;

  /** Read by the first audit, and not by every session. */
  private static final class Scripts {
    static final JsModule AUDIT = AgentSource.onDemand("axe/audit.js");
  }

  public Audit(Waiter waiter, Consumer<Evidence> report) {
    this.waiter = waiter;
    this.report = report;
  }

  /**
   * Fails for each violation that is not accepted.
   *
   * @param area null for the page
   * @param accepted each with its {@code rule}, its {@code text}, and maybe a query {@code where}
   */
  public void run(Viewpoint viewpoint, @Nullable Query area, List<Map<String, Object>> accepted) {
    if (!waiter
        .await(viewpoint, Call.onPage(Code.exported(Scripts.AUDIT, "hasAxe")))
        .asBoolean()) {
      // The library is a program, and a script has to be a function.
      String library = "function () {" + JsModule.source(Audit.class, "/axe.min.js") + "\n}";
      Code install = new Code(Code.Kind.SOURCE, library, List.of(), null);
      waiter.await(viewpoint, Call.onPage(install, Call.Option.RUNS_ONCE));
    }
    Code audit = Code.exported(Scripts.AUDIT, "audit", accepted);
    Value found = waiter.await(viewpoint, Call.on(area, audit, Call.Option.RUNS_ONCE));
    report.accept(new Evidence(
        "accessibility",
        Map.of(
            "broken", plain(found, "broken"),
            "accepted", plain(found, "accepted"),
            "passed", found.get("passed").asInt())));
    if (!found.get("broken").asList().isEmpty()) {
      throw new Unmet(Problem.of("inaccessible", Map.of("rules", found.get("broken"))));
    }
  }

  private static List<?> plain(Value found, String name) {
    return found.get(name).asList().stream().map(Value::asObject).toList();
  }
}
