package io.github.opa4j.support.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppLayoutTest {
  @TempDir
  Path project;

  private void file(String path, String content) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.writeString(project.resolve(path), content);
  }

  private AppLayout layout() {
    return AppLayout.of(project, IllegalStateException::new);
  }

  @ParameterizedTest
  @CsvSource({
    "index.html, '', ''",
    "Component.ts webapp/index.html, '', ''",
    "webapp/Component.js, webapp, webapp",
    "src/main/webapp/index.html, src/main/webapp, src/main/webapp",
    "index.html webapp/index.html, webapp, webapp",
    "index.html webapp/Component.js, '', webapp",
    "index.html webapp/old.txt WebContent/index.html, WebContent, WebContent"
  })
  void findsWebRootAndSources(String files, String webRoot, String sources) throws IOException {
    for (String path : files.split(" ", -1)) {
      file(path, "");
    }

    assertThat(layout())
        .isEqualTo(new AppLayout(project.resolve(webRoot), project.resolve(sources)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resources:\r\n  configuration:\r\n    paths:\r\n      webapp: 'ui #1' # here\r\n",
        "resources: {configuration: {paths: {webapp: \"./ui #1/\"}}}\n---\nkind: extension\n",
        "server:\n  webapp: webapp\nresources:\n  configuration:\n    paths:\n      webapp: >\n        ui #1\n"
      })
  void takesThePathFromUi5Yaml(String yaml) throws IOException {
    file("ui5.yaml", yaml);
    file("ui #1/index.html", "");
    file("webapp/index.html", "");

    assertThat(layout().webRoot()).isEqualTo(project.resolve("ui #1"));
  }

  @Test
  void aBrokenUi5YamlLeavesTheUsualFolders() throws IOException {
    file("ui5.yaml", "resources:\n\tpaths: [");
    file("webapp/index.html", "");

    assertThat(layout().webRoot()).isEqualTo(project.resolve("webapp"));
  }

  @Test
  void refusesWhatIsNoFolder() {
    assertThatIllegalStateException()
        .isThrownBy(() -> AppLayout.of(project.resolve("gone"), IllegalStateException::new))
        .withMessage("The app folder " + project.resolve("gone") + " does not exist");
  }
}
