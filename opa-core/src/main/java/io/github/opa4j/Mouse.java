package io.github.opa4j;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.interactions.Interaction;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.interactions.KeyInput;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.PointerInput.Origin;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.interactions.WheelInput;

/** Real pointer input, at points that the page agent has hit-tested. */
final class Mouse {
  static final int LEFT = PointerInput.MouseButton.LEFT.asArg();
  static final int RIGHT = PointerInput.MouseButton.RIGHT.asArg();

  private static final Duration DOUBLE_CLICK_TIME = Duration.ofMillis(600);
  private static final int MOST_OVERFLOW_PRESSES = 3;
  private static final int DRAG_THRESHOLD = 6;
  private static final int DRAG_MOVES = 4;

  private final Session session;
  private final PointerInput pointer = new PointerInput(PointerInput.Kind.MOUSE, "opa4j mouse");
  private final KeyInput keyboard = new KeyInput("opa4j keyboard");
  private final WheelInput wheel = new WheelInput("opa4j wheel");
  private @Nullable Point lastClick;
  private long lastClickNanos;

  record Point(int x, int y) {}

  /** The agent's word for what a control must be fit for. */
  enum Purpose {
    PRESS,
    TYPE,
    POINT
  }

  Mouse(Session session) {
    this.session = session;
  }

  /** Waits until input can reach the control, opening a toolbar's overflow if it is in there. */
  Value aim(Viewpoint viewpoint, Selector selector, Purpose purpose) {
    return aim(viewpoint, selector, purpose, null);
  }

  private Value aim(
      Viewpoint viewpoint, Selector selector, Purpose purpose, @Nullable List<Double> spot) {
    Call call = Call.on(
        selector,
        Script.builtIn("aim", purpose.name().toLowerCase(Locale.ROOT), spot),
        Call.Option.ACTING);
    for (int presses = 0; ; presses++) {
      Value aim = session.waiter.await(viewpoint, call);
      if (!aim.get("opener").asBoolean()) {
        return aim;
      }
      if (presses == MOST_OVERFLOW_PRESSES) {
        throw session.explainer.explain("it is in a toolbar's overflow, which does not stay open");
      }
      click(viewpoint, aim, LEFT, 1, List.of());
    }
  }

  void press(Viewpoint viewpoint, Selector selector, int button, int times, List<Keys> modifiers) {
    while (!click(viewpoint, aim(viewpoint, selector, Purpose.PRESS), button, times, modifiers)) {
      requireTimeForAnotherAim();
    }
  }

  /** The spot is a fraction of the control's width and one of its height. */
  void pressAt(Viewpoint viewpoint, Selector selector, List<Double> spot) {
    while (!click(viewpoint, aim(viewpoint, selector, Purpose.PRESS, spot), LEFT, 1, List.of())) {
      requireTimeForAnotherAim();
    }
  }

  void requireTimeForAnotherAim() {
    if (session.steps.timeLeft().isZero()) {
      throw session.explainer.explain(
          "it moved, changed or was covered each time that the pointer came down");
    }
  }

  /** Returns false if the click did not reach the control, in which case the app never saw it. */
  boolean click(Viewpoint viewpoint, Value aim, int button, int times, List<Keys> modifiers) {
    Point point = inWindow(viewpoint, pointOf(aim));
    if (point.equals(lastClick)
        && System.nanoTime() - lastClickNanos < DOUBLE_CLICK_TIME.toNanos()) {
      // The driver would count two quick presses as a double click.
      driver().resetInputState();
    }
    Sequence keys = new Sequence(keyboard, 0);
    modifiers.forEach(key -> keys.addAction(keyboard.createKeyDown(key.getCodePoint())));
    Sequence clicks = new Sequence(pointer, modifiers.size()).addAction(moveTo(point));
    keys.addAction(new Pause(keyboard, Duration.ZERO));
    for (int i = 0; i < times; i++) {
      clicks
          .addAction(pointer.createPointerDown(button))
          .addAction(pointer.createPointerUp(button));
      keys.addAction(new Pause(keyboard, Duration.ZERO))
          .addAction(new Pause(keyboard, Duration.ZERO));
    }
    modifiers.forEach(key -> keys.addAction(keyboard.createKeyUp(key.getCodePoint())));
    perform(modifiers.isEmpty() ? List.of(clicks) : List.of(keys, clicks));
    lastClick = point;
    lastClickNanos = System.nanoTime();

    // No answer means that the click has replaced the page or opened a native dialog.
    String outcome = outcome(viewpoint);
    if (outcome.equals("slipped")) {
      throw session.explainer.explain(
          "it moved, or was disabled or covered, while the mouse button was down, so it got no click");
    }
    return hasReachedTheApp(outcome);
  }

  private static boolean hasReachedTheApp(String outcome) {
    return !outcome.equals("missed") && !outcome.equals("nothing");
  }

  private String outcome(Viewpoint viewpoint) {
    String outcome = session
        .waiter
        .ask(viewpoint, Call.bookkeeping("endGesture"))
        .map(Value::asString)
        .orElse("unknown");
    if (session.browser().isBroken()) {
      throw session.explainer.explain("the browser has crashed or was closed");
    }
    return outcome;
  }

  void hover(Viewpoint viewpoint, Selector selector) {
    Point point = inWindow(viewpoint, pointOf(aim(viewpoint, selector, Purpose.POINT)));
    perform(List.of(new Sequence(pointer, 0).addAction(moveTo(point))));
    outcome(viewpoint);
  }

  void scroll(Viewpoint viewpoint, Selector selector, int right, int down) {
    Point point = inWindow(viewpoint, pointOf(aim(viewpoint, selector, Purpose.POINT)));
    perform(List.of(new Sequence(wheel, 0)
        .addAction(wheel.createScroll(
            point.x(),
            point.y(),
            right,
            down,
            Duration.ZERO,
            WheelInput.ScrollOrigin.fromViewport()))));
    outcome(viewpoint);
    // The compositor scrolls first, and tells the page with the next frame.
    session.waiter.ask(viewpoint, Call.bookkeeping("afterPaint"));
  }

  /** One sequence does it all, because a driver forgets between two that the button is down. */
  void drag(Viewpoint viewpoint, Selector source, Selector target, DropPosition position) {
    while (true) {
      Point first = pointOf(aim(viewpoint, source, Purpose.PRESS));
      Value drop = aim(viewpoint, target, Purpose.POINT);
      Point grip = pointOf(aim(viewpoint, source, Purpose.PRESS));
      // If aiming at the target has scrolled, where it was then may no longer hold.
      if (grip.equals(first)) {
        Point to = position.within(drop.get("box"), pointOf(drop));
        perform(List.of(dragging(inWindow(viewpoint, grip), inWindow(viewpoint, to))));
        session.waiter.ask(
            viewpoint, Call.bookkeeping("finishDrag", Map.of("x", to.x(), "y", to.y())));
        if (hasReachedTheApp(outcome(viewpoint))) {
          return;
        }
      }
      if (session.steps.timeLeft().isZero()) {
        throw session.explainer.explain(
            "it and its target were never at rest on the screen together");
      }
    }
  }

  private Sequence dragging(Point from, Point to) {
    Sequence drag =
        new Sequence(pointer, 0).addAction(moveTo(from)).addAction(pointer.createPointerDown(LEFT));
    // A drag starts only after the pointer has come some way.
    drag.addAction(moveTo(new Point(from.x() + DRAG_THRESHOLD, from.y() + DRAG_THRESHOLD)));
    for (int i = 1; i <= DRAG_MOVES; i++) {
      drag.addAction(moveTo(new Point(
          from.x() + (to.x() - from.x()) * i / DRAG_MOVES,
          from.y() + (to.y() - from.y()) * i / DRAG_MOVES)));
    }
    // The first move onto a target only enters it, and a drop needs a move over it.
    return drag.addAction(moveTo(new Point(to.x() + 1, to.y())))
        .addAction(moveTo(to))
        .addAction(pointer.createPointerUp(LEFT));
  }

  /** Input goes to the top document, so that what covers a frame is noticed too. */
  private Point inWindow(Viewpoint viewpoint, Point inFrame) {
    Point point = inFrame;
    for (int depth = viewpoint.frames().size() - 1; depth >= 0; depth--) {
      Script outward = Script.builtIn("throughFrame", Map.of("x", point.x(), "y", point.y()));
      point = pointOf(session.waiter.await(
          viewpoint.atDepth(depth),
          Call.on(viewpoint.frames().get(depth), outward, Call.Option.AT_ONCE)));
    }
    return point;
  }

  private static Point pointOf(Value data) {
    return new Point(data.get("x").asInt(), data.get("y").asInt());
  }

  private Interaction moveTo(Point point) {
    return pointer.createPointerMove(Duration.ZERO, Origin.viewport(), point.x(), point.y());
  }

  private void perform(List<Sequence> input) {
    try {
      driver().perform(input);
    } catch (UnhandledAlertException | NoSuchWindowException causedByTheInput) {
      // The page was free a moment ago, so the input has opened that dialog or closed the window.
    } catch (WebDriverException e) {
      if (!session.channel.replyFor(e).equals(Reply.AGAIN)) {
        throw e;
      }
      // Firefox gives up when the page is replaced meanwhile. The agent knows what has arrived.
      driver().resetInputState();
    }
  }

  private Interactive driver() {
    return (Interactive) session.browser().driver();
  }
}
