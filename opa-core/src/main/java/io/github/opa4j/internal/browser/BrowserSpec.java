package io.github.opa4j.internal.browser;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings that are fixed once a browser runs. Sessions with equal specs can share it. */
public record BrowserSpec(
    BrowserKind kind,
    @Nullable Path binary,
    @Nullable Path driver,
    List<String> arguments,
    boolean headless,
    @Nullable URI grid) {}
