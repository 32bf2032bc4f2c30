package io.github.opa4j.features.internal.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Notices files that are saved, added or deleted. It looks for itself, since Java's watch service
 * takes seconds on macOS, and hears nothing from a folder that is mounted into a container.
 */
final class Saves {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

  /** A large folder must leave most of a core to the editor. */
  private static final int REST_PER_TIME_LOOKED = 5;

  private static final Pattern NO_SOURCE_FOLDER = Pattern.compile("\\..*|node_modules|target");
  private static final Pattern NO_SOURCE =
      Pattern.compile("[.#].*|.*(~|\\.(sw.|tmp|bak|log|out)|___jb_\\w+___)|4913");

  private final List<Path> roots;
  private final Path output;
  private final Predicate<Path> matters;
  private Map<Path, String> known;
  private long lookNanos;

  /** Takes absolute paths. What lies in the folder {@code output} is the run's own. */
  Saves(List<Path> roots, Path output, Predicate<Path> matters) {
    this.roots = roots;
    this.output = output;
    this.matters = matters;
    known = look();
  }

  /** Says whether {@link #await} has something to tell. */
  boolean areWaiting() {
    return !look().equals(known);
  }

  /** Waits until files have changed and are at rest again, and returns them. */
  Set<Path> await() throws InterruptedException {
    Map<Path, String> earlier = known;
    Map<Path, String> now = look();
    while (now.equals(known) || !now.equals(earlier)) {
      long rest = now.equals(known) ? lookNanos * REST_PER_TIME_LOOKED / 1_000_000 : 0;
      Thread.sleep(Math.max(BETWEEN_LOOKS.toMillis(), rest));
      earlier = now;
      now = look();
    }
    Map<Path, String> before = known;
    known = now;
    return Stream.concat(before.keySet().stream(), known.keySet().stream())
        .filter(file -> !Objects.equals(before.get(file), known.get(file)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Map<Path, String> look() {
    long start = System.nanoTime();
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Look(root, stamps));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    lookNanos = System.nanoTime() - start;
    return stamps;
  }

  private final class Look extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Map<Path, String> stamps;

    Look(Path root, Map<Path, String> stamps) {
      this.root = root;
      this.stamps = stamps;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return folder.equals(output) || (!folder.equals(root) && isNamed(folder, NO_SOURCE_FOLDER))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isNamed(file, NO_SOURCE) && matters.test(file)) {
        stamps.put(
            file, attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.size());
      }
      return FileVisitResult.CONTINUE;
    }

    /** It has gone meanwhile, or is a link in a circle. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, IOException e) {
      return FileVisitResult.CONTINUE;
    }
  }

  private static boolean isNamed(Path path, Pattern names) {
    return names.matcher(String.valueOf(path.getFileName())).matches();
  }
}
