package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wait.Page;
import io.github.opa4j.internal.wire.AgentChannel;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.DriverErrors;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;

/** Reaches the agent in a viewpoint's window and frame. */
public final class PageLink implements Page {
  private final Supplier<Browser> browser;
  private final Windows windows;
  private final AgentChannel channel;
  private final PageState state;
  private final Consumer<Reply> received;

  /** {@code received} gets every answer of the agent. */
  public PageLink(
      Supplier<Browser> browser,
      Windows windows,
      AgentChannel channel,
      PageState state,
      Consumer<Reply> received) {
    this.browser = browser;
    this.windows = windows;
    this.channel = channel;
    this.state = state;
    this.received = received;
  }

  @Override
  public Reply send(Viewpoint viewpoint, Call call, @Nullable String unlike, Duration patience) {
    state.lastViewpoint = viewpoint;
    return guarded(() -> {
      windows.enter(viewpoint);
      return exchange(viewpoint, call, unlike, patience);
    });
  }

  @Override
  public Optional<Value> ask(Viewpoint viewpoint, Call call) {
    return guarded(() -> {
          windows.reenter(viewpoint);
          return exchange(viewpoint, call, null, Duration.ZERO);
        })
        .value();
  }

  @Override
  public void abandon() {
    browser.get().markBroken();
  }

  private Reply guarded(Supplier<Reply> work) {
    if (browser.get().isBroken() && !browser.get().isStuck()) {
      return Reply.of("browserGone", "it was lost in an earlier step", true);
    }
    try {
      return work.get();
    } catch (WebDriverException | UncheckedIOException e) {
      return DriverErrors.replyFor(e, browser.get());
    }
  }

  private Reply exchange(
      Viewpoint viewpoint, Call call, @Nullable String unlike, Duration patience) {
    Map<String, @Nullable Object> terms = new HashMap<>();
    terms.put("idle", viewpoint.awaitsIdle() && !call.has(Call.Option.AT_ONCE));
    terms.put("unlike", unlike);
    terms.put("timeout", patience.toMillis());
    terms.put("depth", viewpoint.frames().size());
    terms.put("ignored", state.ignoredRequests);
    terms.put("component", state.componentLaunch);
    // A test that has the driver may have moved it into a frame.
    boolean surelyAtTop =
        viewpoint.frames().isEmpty() && !state.handedOver && !browser.get().isAttached();
    Reply reply = channel.send(call, terms, surelyAtTop);
    if (reply.data().get("wrongFrame").asBoolean()) {
      windows.forgetPosition();
    }
    state.noteOrigin(reply.data().get("origin").asString());
    received.accept(reply);
    return ErrorPage.withReason(reply, browser.get().protocol().devTools());
  }
}
