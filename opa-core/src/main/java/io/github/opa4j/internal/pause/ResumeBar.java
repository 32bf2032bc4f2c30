package io.github.opa4j.internal.pause;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.script.JsModule;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Pauses with a button in the window, as under an IDE, where there is no terminal. */
record ResumeBar(Steps steps, Waiter waiter, BooleanSupplier hasPage) {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);

  /** Returns false if nobody has touched the page in time. A page that stays out of reach counts so too. */
  boolean hold(String reason, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (hasPage.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      Value state = run("show", reason).orElse(Value.of(null));
      if (state.get("resumed").asBoolean()) {
        break;
      }
      if (state.get("attended").asBoolean()) {
        deadline = System.nanoTime() + patience.toNanos();
      } else if (System.nanoTime() >= deadline) {
        run("hide", "");
        return false;
      }
      steps.rest(BETWEEN_LOOKS);
    }
    run("hide", "");
    return true;
  }

  private Optional<Value> run(String script, String argument) {
    JsModule module = JsModule.read(ResumeBar.class, "resume-bar.js");
    return waiter.ask(
        Viewpoint.DEFAULT,
        Call.onPage(
            new Code(Code.Kind.MODULE, script, List.of(argument), module),
            Call.Option.AT_ONCE,
            Call.Option.ANY_DOCUMENT));
  }
}
