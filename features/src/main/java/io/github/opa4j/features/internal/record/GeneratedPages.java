package io.github.opa4j.features.internal.record;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.text.JavaText;
import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the classes that the generator has written. Code that calls them must fit these, and not the views of today. */
public final class GeneratedPages {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([^;]+);");
  private static final Pattern VIEW =
      Pattern.compile("super\\(opa,\\s+Scope\\.view\\(\"([^\"]+)\"\\)");
  private static final Pattern METHOD = Pattern.compile(
      "public (\\w+) (\\S+)\\(\\) \\{\\s+return\\s+(?:new \\w+\\()?byId\\(\"([^\"\\\\]+)\"\\)");

  private GeneratedPages() {}

  /** Returns the methods for single controls of all generated pages below a folder. */
  public static List<PageMethod> below(Path folder) {
    List<PageMethod> methods = new ArrayList<>();
    try {
      Files.walkFileTree(folder, new SimpleFileVisitor<>() {
        @Override
        public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
          boolean isForeign = !each.equals(folder)
              && String.valueOf(each.getFileName()).matches("node_modules|\\..+");
          return isForeign ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
            throws IOException {
          if (attributes.isRegularFile()
              && file.toString().matches(".*(View|Fragment)\\w*\\.java")) {
            methods.addAll(methodsIn(file));
          }
          return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException e) {
          return FileVisitResult.CONTINUE;
        }
      });
    } catch (IOException e) {
      throw new SetupException("Cannot read " + folder + ": " + e, e);
    }
    return methods.stream()
        .distinct()
        .sorted(Comparator.comparing(PageMethod::pageClass))
        .toList();
  }

  private static List<PageMethod> methodsIn(Path file) throws IOException {
    String source = TextFiles.read(file);
    if (!source.startsWith(JavaText.GENERATED)) {
      return List.of();
    }
    String name =
        first(PACKAGE, source) + "." + String.valueOf(file.getFileName()).replace(".java", "");
    String view = first(VIEW, source);
    return METHOD
        .matcher(source)
        .results()
        .map(found -> new PageMethod(name, view, found.group(3), found.group(2), found.group(1)))
        .toList();
  }

  private static String first(Pattern pattern, String source) {
    return pattern
        .matcher(source)
        .results()
        .map(found -> found.group(1))
        .findFirst()
        .orElse("");
  }
}
