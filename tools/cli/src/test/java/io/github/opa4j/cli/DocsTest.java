package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps the docs true: their examples are copies of tests that the build runs. The tutorials are run
 * as they stand, by {@code .ci/tutorials}.
 */
class DocsTest {
  private static final Path CHECKOUT = Path.of("../..");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```(java|gherkin)\n(.*?)```");
  private static final Pattern NOT_CODE =
      Pattern.compile("(?m)^import .*|(?<![:\"])//.*|(?s:/\\*\\*.*?\\*/)|@Override|\\s");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern PAGE_IN_CODE = Pattern.compile("(docs/[\\w-]+\\.md)(?:#([\\w-]+))?");

  private static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(CHECKOUT)) {
      return all.filter(file -> {
            String path = file.toString().replace('\\', '/');
            return path.matches(pattern) && !path.matches(".*/(target|node_modules|\\.work)/.*");
          })
          .toList();
    }
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String code(String text) {
    return NOT_CODE.matcher(text).replaceAll("");
  }

  @Test
  void everyParagraphOfAnExampleIsInATest() throws IOException {
    List<String> tests = files(".*/src/test/.*\\.(java|feature)").stream()
        .map(file -> code(text(file)))
        .toList();
    List<String> paragraphs = files(".*\\.md").stream()
        .filter(page -> !page.getFileName().toString().startsWith("tutorial-"))
        .flatMap(page -> EXAMPLE.matcher(text(page)).results())
        .flatMap(example -> Stream.of(example.group(2).split("\n\n")))
        .toList();

    assertThat(paragraphs)
        .isNotEmpty()
        .filteredOn(each -> tests.stream().noneMatch(test -> test.contains(code(each))))
        .isEmpty();
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : files(".*\\.md")) {
      LINK.matcher(text(page)).results().forEach(link -> {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchorsOf(target)).as("a link in %s", page).contains(link.group(2));
        }
      });
    }
  }

  @Test
  void everyPageThatTheCodeNamesExists() throws IOException {
    for (Path source : files(".*/(src/main/.*\\.(java|js|ts|txt)|benchmarks/[^/]+/run)")) {
      PAGE_IN_CODE.matcher(text(source)).results().forEach(name -> {
        Path page = CHECKOUT.resolve(name.group(1));
        assertThat(page).as("a page that %s names", source).exists();
        if (name.group(2) != null) {
          assertThat(anchorsOf(page)).as("a section that %s names", source).contains(name.group(2));
        }
      });
    }
  }

  private static Stream<String> anchorsOf(Path page) {
    return text(page)
        .replaceAll("(?s)```.*?```", "")
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line ->
            line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'));
  }
}
