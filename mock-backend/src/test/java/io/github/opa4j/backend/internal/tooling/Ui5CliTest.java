package io.github.opa4j.backend.internal.tooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.support.process.Os;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ui5CliTest {
  @TempDir
  Path top;

  private Path project;

  @BeforeEach
  void writeWorkspace() throws IOException {
    write("package.json", "{\"workspaces\": [\"apps/*\"]}");
    write("package-lock.json", "{}");
    project = write("apps/shop/package.json", "{\"devDependencies\": {\"@ui5/cli\": \"4\"}}")
        .getParent();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    return Files.writeString(top.resolve(name), text);
  }

  private String install(String program) throws IOException {
    Path file = write("bin/" + program + (Os.isWindows() ? ".exe" : ""), "");
    file.toFile().setExecutable(true);
    return file.toString();
  }

  private List<String> command() {
    return Ui5Cli.commandIn(project, Map.of("PATH", top.resolve("bin").toString()));
  }

  @Test
  void namesEachThingThatIsMissingUntilTheHoistedOneIsFound() throws IOException {
    String need = "The app in " + project + " needs its own \"ui5 serve\", but ";
    assertThatThrownBy(this::command)
        .hasMessage(
            need + "there is no \"node\" on the PATH. Install Node.js. Then run \"npm ci\" in "
                + top + ".");

    String node = install("node");
    install("ui5");
    assertThatThrownBy(this::command)
        .hasMessage(need + "its npm packages are not installed. Run \"npm ci\" in " + top + ".");

    Path script = write("node_modules/@ui5/cli/bin/ui5.cjs", "");
    assertThat(command()).containsExactly(node, script.toString());
  }

  @Test
  void aProjectThatDoesNotNameItTakesTheGlobalOne() throws IOException {
    write("apps/shop/package.json", "{}");
    install("node");
    assertThatThrownBy(this::command)
        .hasMessageEndingWith("Run \"npm install --save-dev @ui5/cli\" there.");

    String ui5 = install("ui5");
    assertThat(command()).containsExactly(ui5);
  }
}
