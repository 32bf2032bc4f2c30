package io.github.opa4j.features.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;

/** The places that a step keeps to, such as {@code in the "Detail" view}. There may be none. */
public interface Places {
  /** Returns a handle for a control that looks only there. */
  Control narrow(Control control);

  /** Returns a handle for the match that is there. */
  Control find(Selector selector);
}
