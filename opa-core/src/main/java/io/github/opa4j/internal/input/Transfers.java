package io.github.opa4j.internal.input;

import io.github.opa4j.internal.browser.Downloads;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.AgentChannel;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Files on their way into and out of the page. */
public final class Transfers {
  private final Devices devices;
  private final Waiter waiter;
  private final AgentChannel channel;
  private final Mouse mouse;
  private final Path downloadFolder;

  public Transfers(
      Devices devices, Waiter waiter, AgentChannel channel, Mouse mouse, Path downloadFolder) {
    this.devices = devices;
    this.waiter = waiter;
    this.channel = channel;
    this.mouse = mouse;
    this.downloadFolder = downloadFolder;
  }

  public void upload(Viewpoint viewpoint, Query target, List<Path> files) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("There must be a file to upload");
    }
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new Unmet(
            Problem.of("noFile", Map.of("path", file.toAbsolutePath().toString())));
      }
    }
    String paths = files.stream()
        .map(file -> file.toAbsolutePath().normalize().toString())
        .collect(Collectors.joining("\n"));
    waiter.await(viewpoint, Call.on(target, Code.builtIn("fileInput"), Call.Option.ACTING));
    devices.announceAction();
    channel.handedOver().sendKeys(paths);
  }

  public Path download(Viewpoint viewpoint, Query target) {
    downloads().clear();
    mouse.press(viewpoint, target, Mouse.LEFT, 1, List.of());
    return take(name -> true, () -> Problem.of("noDownload"));
  }

  /** Waits for a download that an earlier action has begun. */
  public Path downloaded(String name) {
    return take(
        name::equals,
        () -> Problem.of(
            "noSuchDownload", Map.of("name", name, "items", downloads().finished())));
  }

  private Downloads downloads() {
    Downloads downloads =
        devices.browser().downloads().orElseThrow(() -> new Unmet("noDownloadFolder"));
    if (!downloads.areInReach()) {
      throw new Unmet("noManagedDownloads");
    }
    return downloads;
  }

  private Path take(Predicate<String> wanted, Supplier<Problem> otherwise) {
    Downloads downloads = downloads();
    String name =
        waiter.poll(() -> downloads.finished().stream().filter(wanted).findFirst(), otherwise);
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(downloadFolder), "");
      return downloads.moveTo(name, folder).toAbsolutePath();
    } catch (IOException e) {
      throw new Unmet(Problem.of("downloadLost", Map.of("name", name, "text", e.toString())));
    }
  }
}
