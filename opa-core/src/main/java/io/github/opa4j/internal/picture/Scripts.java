package io.github.opa4j.internal.picture;

import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.support.script.JsModule;

/** Read by the first picture, and not by every session. */
final class Scripts {
  static final JsModule VIEW = AgentSource.onDemand("picture/view.js");
  static final JsModule STILL = AgentSource.onDemand("picture/still.js");
  static final JsModule BLAME = AgentSource.onDemand("picture/blame.js");

  private Scripts() {}
}
