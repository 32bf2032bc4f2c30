package io.github.opa4j.internal.page;

import io.github.opa4j.internal.browser.Emulation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to start an app, with the settings applied.
 *
 * @param component how to start a component that has no page
 * @param credentials for HTTP authentication, as they stand in an address, or ""
 */
public record Start(
    String description,
    String address,
    Emulation emulation,
    @Nullable Map<String, Object> component,
    List<String> terminologies,
    String credentials,
    @Nullable LogInSteps logIn) {

  /** What a person does to log in. Those with an equal identity lead to the same session. */
  public record LogInSteps(String identity, Runnable steps) {}

  public String origin() {
    return address.replaceFirst("(?s)(?<=[^/:])[/?#].*", "");
  }
}
