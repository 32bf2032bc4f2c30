package io.github.opa4j;

import io.github.opa4j.internal.browser.Downloads;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Files on their way into and out of the page. */
final class Transfers {
  private final Session session;
  private final Viewpoint viewpoint;
  private final Selector selector;

  Transfers(Session session, Viewpoint viewpoint, Selector selector) {
    this.session = session;
    this.viewpoint = viewpoint;
    this.selector = selector;
  }

  void upload(List<Path> files) {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("There must be a file to upload");
    }
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw session.explainer.explain("there is no file " + file.toAbsolutePath());
      }
    }
    String paths = files.stream()
        .map(file -> file.toAbsolutePath().normalize().toString())
        .collect(Collectors.joining("\n"));
    // A page hides its file input and shows a button instead.
    Selector target = selector.source() == null ? selector : selector.includingHidden();
    session.waiter.await(
        viewpoint, Call.on(target, Script.builtIn("fileInput"), Call.Option.ACTING));
    session.channel.handedOver().sendKeys(paths);
  }

  Path download() {
    Downloads downloads = session
        .browser()
        .downloads()
        .orElseThrow(() -> session.explainer.explain(
            "opa4j does not know where an attached driver saves its downloads"));
    downloads.clear();
    session.mouse.press(viewpoint, selector, Mouse.LEFT, 1, List.of());
    String name = session.waiter.poll(
        () -> downloads.finished().stream().findFirst(),
        () -> "it was pressed, but no download has finished");
    try {
      Path folder =
          Files.createDirectories(Path.of(Keys.REPORT_DIR.in(session.settings::get), "downloads"));
      return downloads.moveTo(name, Files.createTempDirectory(folder, "")).toAbsolutePath();
    } catch (IOException e) {
      throw session.explainer.explain("could not keep the download " + name + ": " + e);
    }
  }
}
