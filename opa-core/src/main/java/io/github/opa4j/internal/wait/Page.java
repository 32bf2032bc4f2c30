package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The page, as far as waiting needs it. No method throws what the driver throws. */
public interface Page {

  /**
   * Sends a call that may wait so long for a value other than {@code unlike}. If the viewpoint is in
   * a frame, the call before this one has found that frame.
   */
  Reply send(Viewpoint viewpoint, Call call, @Nullable String unlike, Duration patience);

  /** Asks once, in the frames that were found last. The page may be gone, so there may be no value. */
  Optional<Value> ask(Viewpoint viewpoint, Call call);

  /** Keeps the browser from being used again, since it does not answer. */
  void abandon();
}
