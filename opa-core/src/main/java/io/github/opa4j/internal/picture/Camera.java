package io.github.opa4j.internal.picture;

import static io.github.opa4j.internal.wire.Call.Option.ANY_DOCUMENT;
import static io.github.opa4j.internal.wire.Call.Option.AT_ONCE;
import static io.github.opa4j.internal.wire.Call.Option.MANY;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Takes a picture of the idle page, with all that moves by itself kept still. */
public final class Camera {
  private final Waiter waiter;
  private final Room room;
  private final Supplier<Optional<byte[]>> screenshots;

  public Camera(Waiter waiter, Room room, Supplier<Optional<byte[]>> screenshots) {
    this.waiter = waiter;
    this.room = room;
    this.screenshots = screenshots;
  }

  Shot take(Motif motif) {
    Viewpoint viewpoint = motif.viewpoint();
    Value view = viewOf(motif);
    Box frame = frameOf(viewpoint);
    List<Value> holes = new ArrayList<>();
    motif.masks().forEach(mask -> holes.addAll(boxesOf(viewpoint, mask)));
    Pixels window;
    try {
      Code still = Code.exported(Scripts.STILL, "keepStill", view.get("isToast"));
      holes.addAll(waiter.await(viewpoint, Call.onPage(still, AT_ONCE)).asList());
      window = Pixels.fromPng(screenshots.get().orElseThrow(() -> new Unmet("noScreenshot")));
    } catch (IOException e) {
      throw new Unmet("noScreenshot");
    } finally {
      waiter.ask(
          viewpoint, Call.onPage(Code.exported(Scripts.STILL, "release"), AT_ONCE, ANY_DOCUMENT));
    }
    double scale = view.get("scale").asDecimal().doubleValue();
    for (Value hole : holes) {
      window.fill(
          Box.of(hole).movedBy(frame.left(), frame.top()).scaled(scale).widened(), Pixels.HOLE);
    }
    Box area = Box.of(view.get("box"))
        .movedBy(frame.left(), frame.top())
        .scaled(scale)
        .snappedInto(window);
    Pixels pixels = window.cropped(area);
    if (pixels.isAllHoles()) {
      throw new Unmet(pixels.argb.length == 0 ? "notInPicture" : "allMasked");
    }
    return new Shot(
        pixels, area.scaled(1 / scale).movedBy(-frame.left(), -frame.top()), scale, view);
  }

  private Value viewOf(Motif motif) {
    Code look = Code.exported(Scripts.VIEW, "view", room.canGrow());
    Value view = waiter.await(motif.viewpoint(), Call.on(motif.subject(), look));
    if (view.get("lacks").isNull()) {
      return view;
    }
    room.grow(motif.viewpoint(), view.get("lacks").asInt());
    return viewOf(motif);
  }

  /** Leaves the window as it was before the pictures of a motif. */
  void packUp(Motif motif) {
    room.giveBack(motif.viewpoint());
  }

  /** Returns an empty box at the corner of the viewpoint's frame in its window. */
  private Box frameOf(Viewpoint viewpoint) {
    Box corner = new Box(0, 0, 0, 0);
    for (int depth = 0; depth < viewpoint.frames().size(); depth++) {
      Call content =
          Call.on(viewpoint.frames().get(depth), Code.exported(Scripts.VIEW, "contentOf"), AT_ONCE);
      Box box = Box.of(waiter.await(viewpoint.atDepth(depth), content));
      corner = corner.movedBy(box.left(), box.top());
    }
    return corner;
  }

  private List<Value> boxesOf(Viewpoint viewpoint, Query mask) {
    Call all = Call.on(mask, Code.exported(Scripts.VIEW, "boxesOf"), MANY, AT_ONCE);
    List<Value> boxes = waiter.await(viewpoint, all).asList();
    if (!boxes.isEmpty()) {
      return boxes;
    }
    // It is late or misnamed, and the usual wait explains that best.
    waiter.await(viewpoint, Call.on(mask, Code.builtIn("nothing")));
    return waiter.await(viewpoint, all).asList();
  }

  /** Returns the descriptions of the controls under a difference, the most changed first. */
  Value blame(Motif motif, Shot shot, Difference difference) {
    List<List<Double>> points = difference.samples().stream().map(shot::onPage).toList();
    return waiter
        .ask(
            motif.viewpoint(),
            Call.onPage(Code.exported(Scripts.BLAME, "default", points), AT_ONCE))
        .orElse(Value.of(null));
  }
}
