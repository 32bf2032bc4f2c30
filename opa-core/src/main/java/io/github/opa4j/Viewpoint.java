package io.github.opa4j;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where and how patiently an {@link Opa} looks.
 *
 * @param window null for the window in which the session started
 * @param frames the path of frames, outermost first
 * @param timeout null for the setting's
 */
record Viewpoint(
    @Nullable String window,
    List<Selector> frames,
    @Nullable Duration timeout,
    boolean awaitsIdle) {
  static final Viewpoint DEFAULT = new Viewpoint(null, List.of(), null, true);

  Viewpoint inWindow(String handle) {
    return new Viewpoint(handle, List.of(), timeout, awaitsIdle);
  }

  Viewpoint inFrame(Selector frame) {
    return new Viewpoint(
        window, Stream.concat(frames.stream(), Stream.of(frame)).toList(), timeout, awaitsIdle);
  }

  /** Returns the viewpoint that is only so many frames deep. */
  Viewpoint atDepth(int depth) {
    return new Viewpoint(window, frames.subList(0, depth), timeout, awaitsIdle);
  }

  Viewpoint withTimeout(Duration limit) {
    return new Viewpoint(window, frames, limit, awaitsIdle);
  }

  Viewpoint withoutIdle() {
    return new Viewpoint(window, frames, timeout, false);
  }
}
