package io.github.opa4j.internal.picture;

import io.github.opa4j.internal.page.PageState;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.function.BooleanSupplier;

/** Makes the window taller for the pictures of a control that does not fit into it. */
public final class Room {
  private static final int MOST_EXTRA_HEIGHT = 8000;

  private final PageState state;
  private final Waiter waiter;
  private final BooleanSupplier isTeamsOwn;
  private int extra;

  /** The size of a team's own browser is the team's business. */
  public Room(PageState state, Waiter waiter, BooleanSupplier isTeamsOwn) {
    this.state = state;
    this.waiter = waiter;
    this.isTeamsOwn = isTeamsOwn;
  }

  boolean canGrow() {
    return extra == 0 && state.isEmulated() && !isTeamsOwn.getAsBoolean();
  }

  void grow(Viewpoint viewpoint, int pixels) {
    extra = Math.min(pixels, MOST_EXTRA_HEIGHT);
    resize(viewpoint, extra);
  }

  void giveBack(Viewpoint viewpoint) {
    int taken = extra;
    extra = 0;
    if (taken > 0) {
      resize(viewpoint, -taken);
    }
  }

  private void resize(Viewpoint viewpoint, int pixels) {
    state.addHeight(pixels);
    Code resized = Code.exported(Scripts.VIEW, "afterResize");
    waiter.ask(viewpoint.atDepth(0), Call.onPage(resized, Call.Option.AT_ONCE));
  }
}
