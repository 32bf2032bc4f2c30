package io.github.opa4j.support.app;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One of an app's TypeScript sources.
 *
 * @param script the path below the app's sources under which a browser asks for it, with {@code .js}
 */
public record TypeScriptFile(Path file, String script, Instant saved) {
  private static final Pattern SOURCE = Pattern.compile("[^.].*(?<!\\.d)\\.tsx?");
  private static final Pattern FOREIGN_FOLDER =
      Pattern.compile("\\..*|node_modules|resources|test-resources|target|dist");

  /** Lists those in a folder and below it. */
  public static List<TypeScriptFile> allIn(Path sources) {
    List<TypeScriptFile> found = new ArrayList<>();
    try {
      Path root = sources.toRealPath();
      Files.walkFileTree(root, new SimpleFileVisitor<>() {
        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
          return !folder.equals(root) && hasName(folder, FOREIGN_FOLDER)
              ? FileVisitResult.SKIP_SUBTREE
              : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
          if (hasName(file, SOURCE)) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            found.add(new TypeScriptFile(
                file,
                path.replaceFirst("tsx?$", "js"),
                attributes.lastModifiedTime().toInstant()));
          }
          return FileVisitResult.CONTINUE;
        }

        /** An editor's temporary file may be gone by now. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
          return FileVisitResult.CONTINUE;
        }
      });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    found.sort(Comparator.comparing(TypeScriptFile::script));
    return found;
  }

  private static boolean hasName(Path path, Pattern name) {
    return name.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** Says whether it lies in a folder of tests. */
  public boolean isTest() {
    return script.matches("(.*/)?tests?/.*");
  }

  /** Says whether there is JavaScript of the same name beside it. */
  public boolean hasTwin() {
    return Files.isRegularFile(twin());
  }

  /** Returns where a compiler that writes files would put its JavaScript. */
  public Path twin() {
    return file.resolveSibling(script.substring(script.lastIndexOf('/') + 1));
  }
}
