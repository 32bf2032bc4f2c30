package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The browser that a session has at present, which may still be starting. */
public final class BrowserLease implements Supplier<Browser> {
  private final Source source;
  private final UnaryOperator<String> mask;
  private final Supplier<Duration> patience;
  private CompletableFuture<Browser> browser;

  /** Where browsers come from, and where they go back to. */
  public record Source(Supplier<CompletableFuture<Browser>> take, Consumer<Browser> giveBack) {}

  /** Takes a browser at once. {@code patience} says how long its next command may take. */
  public BrowserLease(Source source, UnaryOperator<String> mask, Supplier<Duration> patience) {
    this.source = source;
    this.mask = mask;
    this.patience = patience;
    this.browser = take();
  }

  private CompletableFuture<Browser> take() {
    return source.take().get().thenApply(taken -> {
      taken.limitCommands(patience);
      return taken;
    });
  }

  /** Waits for the browser to have started. */
  @Override
  public Browser get() {
    try {
      return browser.join();
    } catch (CompletionException e) {
      throw new SetupException(
          mask.apply(String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())),
          e.getCause());
    }
  }

  /** Says whether the browser has started and is not broken, without waiting. */
  public boolean isUsable() {
    return browser.isDone() && !browser.isCompletedExceptionally() && !get().isBroken();
  }

  /** Swaps the browser for another, when it holds state that cannot be cleared. */
  public void replace() {
    get().markBroken();
    source.giveBack().accept(get());
    browser = take();
  }

  /** Gives the browser back after a last piece of work, unless it never started. */
  public void end(Runnable cleanUp) {
    Browser used = browser.exceptionally(error -> null).join();
    if (used != null) {
      cleanUp.run();
      used.limitCommands(() -> Patience.LONGEST);
      source.giveBack().accept(used);
    }
  }
}
