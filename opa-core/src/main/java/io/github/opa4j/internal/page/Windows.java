package io.github.opa4j.internal.page;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wire.AgentChannel;
import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.NoSuchFrameException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** Keeps the driver in the window and frame that a step is about. */
public final class Windows {
  private final Supplier<Browser> browser;
  private final AgentChannel channel;
  private final AgentSource agent;
  private final PageState state;
  private final List<WebElement> frames = new ArrayList<>();
  private @Nullable String current;
  private boolean inFrame;

  public Windows(
      Supplier<Browser> browser, AgentChannel channel, AgentSource agent, PageState state) {
    this.browser = browser;
    this.channel = channel;
    this.agent = agent;
    this.state = state;
  }

  /** Switches to the viewpoint's window. Nothing more is possible while a native dialog is open. */
  String enterWindow(Viewpoint viewpoint) {
    String window = Objects.requireNonNullElse(viewpoint.window(), browser.get().home());
    if (!window.equals(current)) {
      current = null;
      switchTo().window(window);
      current = window;
      inFrame = false;
    }
    return window;
  }

  /** Switches to the top document of the viewpoint's window. */
  public void enterTop(Viewpoint viewpoint) {
    String window = enterWindow(viewpoint);
    if (inFrame) {
      switchTo().defaultContent();
      inFrame = false;
    }
    browser.get().prepare(window, state.emulation, agent.script(), state.startUpScripts());
  }

  /** Goes to the viewpoint. If that is in a frame, the last call must have found the frame. */
  public void enter(Viewpoint viewpoint) {
    int depth = viewpoint.frames().size();
    if (depth == 0) {
      enterTop(viewpoint);
      return;
    }
    WebElement element = channel.handedOver();
    frames.subList(Math.min(depth - 1, frames.size()), frames.size()).clear();
    frames.add(element);
    inFrame = true;
    switchTo().frame(element);
  }

  /** Goes back into the frames that were found last. */
  void reenter(Viewpoint viewpoint) {
    enterTop(viewpoint);
    if (frames.size() < viewpoint.frames().size()) {
      throw new NoSuchFrameException("The frame was never found");
    }
    for (WebElement frame : frames.subList(0, viewpoint.frames().size())) {
      inFrame = true;
      switchTo().frame(frame);
    }
  }

  /** Someone else may have moved the driver. */
  public void forgetPosition() {
    current = null;
  }

  private WebDriver.TargetLocator switchTo() {
    return browser.get().driver().switchTo();
  }
}
