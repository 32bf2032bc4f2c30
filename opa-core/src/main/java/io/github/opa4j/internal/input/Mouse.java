package io.github.opa4j.internal.input;

import io.github.opa4j.DropPosition;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Pace;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Interaction;
import org.openqa.selenium.interactions.KeyInput;
import org.openqa.selenium.interactions.Pause;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.PointerInput.Origin;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.interactions.WheelInput;

/** Real pointer input, at points that the page agent has hit-tested. */
public final class Mouse {
  public static final int LEFT = PointerInput.MouseButton.LEFT.asArg();
  public static final int RIGHT = PointerInput.MouseButton.RIGHT.asArg();

  private static final Duration DOUBLE_CLICK_TIME = Duration.ofMillis(600);
  private static final int MOST_OVERFLOW_PRESSES = 3;
  private static final int DRAG_THRESHOLD = 6;
  private static final int DRAG_MOVES = 4;
  private static final double DROP_MARGIN = 0.12;

  private final Devices devices;
  private final Waiter waiter;
  private final Pace pace;
  private final PointerInput pointer = new PointerInput(PointerInput.Kind.MOUSE, "opa4j mouse");
  private final KeyInput keyboard = new KeyInput("opa4j keyboard");
  private final WheelInput wheel = new WheelInput("opa4j wheel");
  private @Nullable Point lastClick;
  private long lastClickNanos;

  private record Point(int x, int y) {}

  /** The agent's word for what a control must be fit for. */
  public enum Purpose {
    PRESS,
    TYPE,
    POINT
  }

  public Mouse(Devices devices, Waiter waiter, Pace pace) {
    this.pace = pace;
    this.devices = devices;
    this.waiter = waiter;
  }

  /** Waits until input can reach the control, opening a toolbar's overflow if it is in there. */
  public Value aim(Viewpoint viewpoint, Query selector, Purpose purpose) {
    return aim(viewpoint, selector, purpose, null, false);
  }

  private Value aim(
      Viewpoint viewpoint,
      Query selector,
      Purpose purpose,
      @Nullable List<Double> spot,
      boolean mustReact) {
    Call call = Call.on(
        selector,
        Code.builtIn("aim", purpose.name().toLowerCase(Locale.ROOT), spot, mustReact),
        Call.Option.ACTING);
    for (int presses = 0; ; presses++) {
      Value aim = waiter.await(viewpoint, call);
      if (!aim.get("opener").asBoolean()) {
        return pace.showTarget(viewpoint, selector, aim.get("box"))
            ? aim(viewpoint, selector, purpose, spot, mustReact)
            : aim;
      }
      if (presses == MOST_OVERFLOW_PRESSES) {
        throw new Unmet("overflowCloses");
      }
      click(viewpoint, aim, LEFT, 1, List.of());
    }
  }

  public void press(
      Viewpoint viewpoint, Query selector, int button, int times, List<Keys> modifiers) {
    // A row that ignores a plain press may still have a context menu, or be selected with a key
    // held.
    boolean plain = button == LEFT && times == 1 && modifiers.isEmpty();
    waiter.repeat(
        () -> click(
            viewpoint,
            aim(viewpoint, selector, Purpose.PRESS, null, plain),
            button,
            times,
            modifiers),
        "neverHit");
  }

  /** The spot is a fraction of the control's width and one of its height. */
  public void pressAt(Viewpoint viewpoint, Query selector, List<Double> spot) {
    waiter.repeat(
        () -> click(
            viewpoint, aim(viewpoint, selector, Purpose.PRESS, spot, false), LEFT, 1, List.of()),
        "neverHit");
  }

  /** Returns false if the click did not reach the control, in which case the app never saw it. */
  boolean click(Viewpoint viewpoint, Value aim, int button, int times, List<Keys> modifiers) {
    Point point = inWindow(viewpoint, pointOf(aim));
    if (point.equals(lastClick)
        && System.nanoTime() - lastClickNanos < DOUBLE_CLICK_TIME.toNanos()) {
      // The driver would count two quick presses as a double click.
      devices.release();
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
    devices.announceAction();
    devices.performAcrossPages(modifiers.isEmpty() ? List.of(clicks) : List.of(keys, clicks));
    lastClick = point;
    lastClickNanos = System.nanoTime();

    // No answer means that the click has replaced the page or opened a native dialog.
    String outcome = outcome(viewpoint);
    if (outcome.equals("slipped")) {
      throw new Unmet("slipped");
    }
    return hasReachedTheApp(outcome);
  }

  private static boolean hasReachedTheApp(String outcome) {
    return !outcome.equals("missed") && !outcome.equals("nothing");
  }

  private String outcome(Viewpoint viewpoint) {
    String outcome = waiter
        .ask(viewpoint, Call.bookkeeping("endGesture"))
        .map(Value::asString)
        .orElse("unknown");
    if (devices.browser().isBroken()) {
      throw new Unmet(devices.browser().isStuck() ? "noAnswer" : "browserGone");
    }
    return outcome;
  }

  public void hover(Viewpoint viewpoint, Query selector) {
    Point point = inWindow(viewpoint, pointOf(aim(viewpoint, selector, Purpose.POINT)));
    devices.performAcrossPages(List.of(new Sequence(pointer, 0).addAction(moveTo(point))));
    outcome(viewpoint);
  }

  public void scroll(Viewpoint viewpoint, Query selector, int right, int down) {
    Point point = inWindow(viewpoint, pointOf(aim(viewpoint, selector, Purpose.POINT)));
    devices.performAcrossPages(List.of(new Sequence(wheel, 0)
        .addAction(wheel.createScroll(
            point.x(),
            point.y(),
            right,
            down,
            Duration.ZERO,
            WheelInput.ScrollOrigin.fromViewport()))));
    outcome(viewpoint);
    // The compositor scrolls first, and tells the page with the next frame.
    waiter.ask(viewpoint, Call.bookkeeping("afterPaint"));
  }

  public void drag(Viewpoint viewpoint, Query source, Query target, DropPosition position) {
    waiter.repeat(() -> tryToDrag(viewpoint, source, target, position), "neverAtRest");
  }

  private boolean tryToDrag(
      Viewpoint viewpoint, Query source, Query target, DropPosition position) {
    Point first = pointOf(aim(viewpoint, source, Purpose.PRESS));
    Value drop = aim(viewpoint, target, Purpose.POINT);
    Point grip = pointOf(aim(viewpoint, source, Purpose.PRESS));
    if (!grip.equals(first)) {
      // Aiming at the target has scrolled, so where it was then may no longer hold.
      return false;
    }
    Point to = position == DropPosition.ON
        ? pointOf(drop)
        : within(drop.get("box"), position == DropPosition.BEFORE ? DROP_MARGIN : 1 - DROP_MARGIN);
    Sequence drag = dragging(inWindow(viewpoint, grip), inWindow(viewpoint, to));
    devices.announceAction();
    devices.performAcrossPages(List.of(drag));
    waiter.ask(viewpoint, Call.bookkeeping("finishDrag", Map.of("x", to.x(), "y", to.y())));
    return hasReachedTheApp(outcome(viewpoint));
  }

  private static Point within(Value box, double share) {
    return new Point(along(box, "left", "width", share), along(box, "top", "height", share));
  }

  private static int along(Value box, String start, String length, double share) {
    return (int) Math.round(box.get(start).asDecimal().doubleValue()
        + box.get(length).asDecimal().doubleValue() * share);
  }

  /** One sequence does it all, because a driver forgets between two that the button is down. */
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
      Code outward = Code.builtIn("throughFrame", Map.of("x", point.x(), "y", point.y()));
      point = pointOf(waiter.await(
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
}
