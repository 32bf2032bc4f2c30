package io.github.opa4j.internal.browser;

import org.jspecify.annotations.Nullable;

/**
 * The screen and place that a page believes it runs in.
 *
 * @param mobileAgent the user agent of a touch device, or null for a desktop
 */
public record Emulation(
    int width, int height, @Nullable String mobileAgent, String language, String timeZone) {}
