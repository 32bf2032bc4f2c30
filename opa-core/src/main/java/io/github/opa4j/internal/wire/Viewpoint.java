package io.github.opa4j.internal.wire;

import io.github.opa4j.spi.Voice;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where and how patiently a view of a session looks, and in whose words it fails.
 *
 * @param window null for the window in which the session started
 * @param frames the path of frames, outermost first
 * @param timeout null for the setting's
 */
public record Viewpoint(
    @Nullable String window,
    List<Query> frames,
    @Nullable Duration timeout,
    boolean awaitsIdle,
    Voice voice) {
  public static final Viewpoint DEFAULT = new Viewpoint(null, List.of(), null, true, Voice.JAVA);

  public Viewpoint inWindow(String handle) {
    return new Viewpoint(handle, List.of(), timeout, awaitsIdle, voice);
  }

  public Viewpoint inFrame(Query frame) {
    List<Query> path = Stream.concat(frames.stream(), Stream.of(frame)).toList();
    return new Viewpoint(window, path, timeout, awaitsIdle, voice);
  }

  /** Returns the viewpoint that is only so many frames deep. */
  public Viewpoint atDepth(int depth) {
    return new Viewpoint(window, frames.subList(0, depth), timeout, awaitsIdle, voice);
  }

  public Viewpoint withTimeout(Duration limit) {
    return new Viewpoint(window, frames, limit, awaitsIdle, voice);
  }

  public Viewpoint withIdle() {
    return new Viewpoint(window, frames, timeout, true, voice);
  }

  public Viewpoint withoutIdle() {
    return new Viewpoint(window, frames, timeout, false, voice);
  }

  public Viewpoint inVoice(Voice other) {
    return new Viewpoint(window, frames, timeout, awaitsIdle, other);
  }
}
