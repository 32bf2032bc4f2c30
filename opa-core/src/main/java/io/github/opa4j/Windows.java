package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.NoSuchFrameException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** Keeps the driver in the window and frame that a step is about. */
final class Windows {
  private final Session session;
  private final List<WebElement> frames = new ArrayList<>();
  private final Set<String> handedOut = new HashSet<>();
  private @Nullable String current;
  private boolean inFrame;

  Windows(Session session) {
    this.session = session;
  }

  /** Switches to the viewpoint's window. Nothing more is possible while a native dialog is open. */
  String enterWindow(Viewpoint viewpoint) {
    String window =
        Objects.requireNonNullElse(viewpoint.window(), session.browser().home());
    if (!window.equals(current)) {
      current = null;
      session.browser().driver().switchTo().window(window);
      current = window;
      inFrame = false;
    }
    return window;
  }

  /** Switches to the top document of the viewpoint's window. */
  void enterTop(Viewpoint viewpoint) {
    String window = enterWindow(viewpoint);
    if (inFrame) {
      session.browser().driver().switchTo().defaultContent();
      inFrame = false;
    }
    session.browser().prepare(window, session.emulation, AgentSource.SCRIPT);
  }

  /** Finds the viewpoint's frames afresh, because the page may have replaced one. */
  void enter(Viewpoint viewpoint) {
    int depth = viewpoint.frames().size();
    if (depth == 0) {
      enterTop(viewpoint);
      return;
    }
    Call frame = Call.on(
        viewpoint.frames().get(depth - 1),
        Script.builtIn("frame"),
        Call.Option.AT_ONCE,
        Call.Option.FRAME);
    session.waiter.await(viewpoint.atDepth(depth - 1), frame);
    WebElement element = session.channel.handedOver();
    frames.subList(Math.min(depth - 1, frames.size()), frames.size()).clear();
    frames.add(element);
    inFrame = true;
    session.browser().driver().switchTo().frame(element);
  }

  /** Goes back into the frames that were found last, without waiting for them. */
  void reenter(Viewpoint viewpoint) {
    enterTop(viewpoint);
    if (frames.size() < viewpoint.frames().size()) {
      throw new NoSuchFrameException("The frame was never found");
    }
    for (WebElement frame : frames.subList(0, viewpoint.frames().size())) {
      inFrame = true;
      session.browser().driver().switchTo().frame(frame);
    }
  }

  /** Someone else may have moved the driver. */
  void forgetPosition() {
    current = null;
  }

  /** Waits for a window that the page has opened and that no earlier call has returned. */
  String awaitNew() {
    handedOut.add(session.browser().home());
    String window = session.waiter.poll(
        () -> session.browser().driver().getWindowHandles().stream()
            .filter(each -> !handedOut.contains(each))
            .findFirst(),
        () -> "no new window has opened");
    handedOut.add(window);
    return window;
  }

  String awaitTitled(String title) {
    WebDriver driver = session.browser().driver();
    Map<String, String> titles = new LinkedHashMap<>();
    return session.waiter.poll(
        () -> {
          forgetPosition();
          titles.clear();
          driver
              .getWindowHandles()
              .forEach(each -> titles.put(
                  each, Objects.toString(driver.switchTo().window(each).getTitle(), "")));
          List<String> found = titles.keySet().stream()
              .filter(each -> title.equals(titles.get(each)))
              .toList();
          return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        },
        () -> "not exactly one window has this title; they have " + Words.literal(titles.values()));
  }
}
