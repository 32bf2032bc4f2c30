package io.github.opa4j.backend.internal;

import io.github.opa4j.backend.internal.files.Ui5Source;
import io.github.opa4j.backend.internal.manifest.ExtraService;
import io.github.opa4j.backend.internal.tooling.ToolingOptions;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a builder was told. Equal options describe interchangeable backends. */
public record BackendOptions(
    HostOptions host,
    @Nullable Path app,
    List<ExtraService> services,
    int generatedRows,
    boolean inPageMock,
    Duration timeout,
    ToolingOptions tooling) {

  /** What cannot change while a port is open. */
  record HostOptions(
      @Nullable Ui5Source ui5,
      @Nullable URI devServer,
      @Nullable Path stubs,
      int port,
      String name) {}
}
