package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.spi.DevTools;
import java.util.Map;
import java.util.Optional;

/** Finds out why a page did not load where the browser does not say: a headless shell's error page is blank. */
final class ErrorPage {
  /** Asking again would take as long again. */
  private static final int LONGEST_LOAD_MILLIS = 5000;

  private ErrorPage() {}

  static Reply withReason(Reply reply, Optional<DevTools> devTools) {
    if (!reply.isProblem("errorPage") || !reply.isHopeless() || devTools.isEmpty()) {
      return reply;
    }
    Value details = reply.problem().details();
    return details.get("text").is("") && details.get("millis").asInt() < LONGEST_LOAD_MILLIS
        ? Reply.of("errorPage", reason(devTools.get()), true)
        : reply;
  }

  private static String reason(DevTools devTools) {
    Value frame =
        Value.of(devTools.send("Page.getFrameTree", Map.of())).get("frameTree").get("frame");
    String address = frame.get("unreachableUrl").asString();
    if (!address.startsWith("http")) {
      return "";
    }
    Map<String, Object> request = Map.of(
        "frameId", frame.get("id").asString(),
        "url", address,
        "options", Map.of("disableCache", true, "includeCredentials", false));
    return Value.of(devTools.send("Network.loadNetworkResource", request))
        .get("resource")
        .get("netErrorName")
        .asString()
        .replace("net::", "");
  }
}
