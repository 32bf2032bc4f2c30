package io.github.opa4j.internal.page;

import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The time in a session's pages, which runs at a distance from the real one. */
public final class PageTime {
  private final PageState state;
  private final Waiter waiter;
  private final StartUpScripts startUp;
  private ZoneId zone;

  /** A local time that was given before the first launch, which may bring a zone of its own. */
  private @Nullable LocalDateTime awaitingZone;

  /** In milliseconds. The backend reads it on its own threads. */
  private volatile long offset;

  public PageTime(PageState state, Waiter waiter, StartUpScripts startUp, ZoneId zone) {
    this.state = state;
    this.waiter = waiter;
    this.startUp = startUp;
    this.zone = zone;
  }

  public Instant now() {
    return Instant.now().plusMillis(offset);
  }

  /** Takes the zone of a page that is about to be opened. */
  public void enter(ZoneId next) {
    if (awaitingZone != null && !next.equals(zone)) {
      Duration shift = Duration.between(awaitingZone.atZone(zone), awaitingZone.atZone(next));
      keep(offset + shift.toMillis());
    }
    awaitingZone = null;
    zone = next;
  }

  public void set(Viewpoint viewpoint, boolean hasPage, LocalDateTime time) {
    set(viewpoint, hasPage, time.atZone(zone).toInstant());
    awaitingZone = hasPage ? null : time;
  }

  public void set(Viewpoint viewpoint, boolean hasPage, Instant time) {
    long target = time.toEpochMilli() - System.currentTimeMillis();
    awaitingZone = null;
    move(viewpoint, hasPage, target, target);
  }

  public void advance(Viewpoint viewpoint, boolean hasPage, Duration time) {
    move(viewpoint, hasPage, offset, Math.addExact(offset, time.toMillis()));
  }

  private void move(Viewpoint viewpoint, boolean hasPage, long from, long target) {
    if (!hasPage) {
      keep(target);
      return;
    }
    // What the last action has set off may still set a timer.
    waiter.await(viewpoint, Call.onPage(Code.builtIn("nothing")));
    keep(target);
    Code move = Code.builtIn("moveClock", from, target, state.ignoredRequests);
    // A page cannot reach into a frame of another origin.
    for (int depth = viewpoint.frames().size(); depth >= 0; depth--) {
      waiter.await(viewpoint.atDepth(depth), Call.onPage(move, Call.Option.AT_ONCE));
    }
  }

  private void keep(long target) {
    offset = target;
    startUp.setClock(target);
  }
}
