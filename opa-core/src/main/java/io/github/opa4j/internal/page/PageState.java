package io.github.opa4j.internal.page;

import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Emulation;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a session has done with its browser, and what each call to the page must know. */
public final class PageState {
  final List<Pattern> ignoredRequests = new ArrayList<>();

  /** Those that may hold storage. */
  final Set<String> origins = new HashSet<>();

  @Nullable
  Emulation emulation;

  @Nullable
  Map<String, Object> componentLaunch;

  final List<String> usersScripts = new ArrayList<>();

  @Nullable
  String clockScript;

  /** The test has had the driver, and may have added scripts or overrides to the tab. */
  boolean handedOver;

  Viewpoint lastViewpoint = Viewpoint.DEFAULT;

  boolean opened;

  /** Where in the history the app was opened, if only a blank page lies before that. */
  Value historyStart = Value.of(null);

  public void ignoreRequests(Pattern address) {
    ignoredRequests.add(address);
  }

  public boolean isIgnored(String request) {
    return ignoredRequests.stream().anyMatch(pattern -> pattern.matcher(request).find());
  }

  public Viewpoint lastViewpoint() {
    return lastViewpoint;
  }

  public boolean isEmulated() {
    return emulation != null;
  }

  /** The window follows with the next call to the page. */
  public void addHeight(int pixels) {
    emulation = emulation == null ? null : emulation.taller(pixels);
  }

  public String device() {
    return emulation == null ? "desktop" : emulation.device();
  }

  public boolean wasOpened() {
    return opened;
  }

  /** The test has the driver, and may open a page by itself. */
  public void assumeOpened() {
    opened = true;
    handedOver = true;
  }

  /** The clock comes first, so that the others see its date. */
  List<String> startUpScripts() {
    return Stream.concat(Stream.ofNullable(clockScript), usersScripts.stream()).toList();
  }

  void noteOrigin(String origin) {
    if (origin.startsWith("http")) {
      origins.add(origin);
    }
  }
}
