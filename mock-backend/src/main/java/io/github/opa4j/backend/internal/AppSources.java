package io.github.opa4j.backend.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.MockService;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.support.text.TextFiles;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.regex.Pattern;

/** All the words that an app could show, for the page to tell a denied name from a misspelt one. */
final class AppSources extends SimpleFileVisitor<Path> {
  private static final int MOST_CHARACTERS = 8_000_000;
  private static final Pattern HAS_WORDS =
      Pattern.compile("(?i)[^.].*\\.(m?js|tsx?|xml|json|properties|html?|csv)");
  private static final Pattern NOT_THE_APPS =
      Pattern.compile("\\..*|node_modules|resources|test-resources|target|dist");

  private final Path root;
  private final StringBuilder text = new StringBuilder();

  private AppSources(Path root) {
    this.root = root;
  }

  /** Returns a 404 if there is too much to send, since a part would make right names look wrong. */
  static Asset of(Path root, List<MockService> services) {
    AppSources sources = new AppSources(root);
    try {
      Files.walkFileTree(root.toRealPath(), sources);
    } catch (IOException e) {
      return Asset.uncached(404, "text/plain", "The app's files cannot be read: " + e.getMessage());
    }
    services.forEach(sources::addRows);
    return sources.isFull()
        ? Asset.uncached(404, "text/plain", "The app's files and data are too large to search")
        : Asset.uncached(200, "text/plain; charset=" + UTF_8, sources.text.toString())
            .with("opa4j-sources", "all");
  }

  private void addRows(MockService service) {
    for (String entitySet : service.entitySets()) {
      if (!isFull()) {
        service.rows(entitySet).stream()
            .takeWhile(row -> !isFull())
            .flatMap(row -> row.values().stream())
            .forEach(value -> text.append(Words.literal(value)).append('\n'));
      }
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
      throws IOException {
    return !Files.isSameFile(folder, root)
            && NOT_THE_APPS.matcher(folder.getFileName().toString()).matches()
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile()
        && HAS_WORDS.matcher(file.getFileName().toString()).matches()) {
      text.append(TextFiles.read(file)).append('\n');
    }
    return isFull() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
  }

  private boolean isFull() {
    return text.length() > MOST_CHARACTERS;
  }
}
