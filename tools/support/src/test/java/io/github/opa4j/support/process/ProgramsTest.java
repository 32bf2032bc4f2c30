package io.github.opa4j.support.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
  @TempDir
  Path folder;

  private Path program(String path) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
    return file;
  }

  @Test
  void findsWhatThisSystemCanStartBehindBadEntriesOfThePath() throws IOException {
    Path script = program("my bin/mvn");
    Path batch = program("my bin/mvn.cmd");
    String path = String.join(File.pathSeparator, "", "no\0path", "\"" + script.getParent() + "\"");

    assertThat(Programs.find("mvn", Map.of("PATH", path)))
        .contains(Os.isWindows() ? batch : script);
    assertThat(Programs.find("gradle", Map.of("PATH", path))).isEmpty();
  }

  @Test
  void windowsStartsNothingWithoutAnEnding() {
    assertThat(Programs.endings("npm", true)).containsExactly(".exe", ".com", ".cmd", ".bat");
    assertThat(Programs.endings("chrome.EXE", true)).containsExactly("");
  }

  @Test
  void findsAnApplicationWhateverTheCaseOfTheVariable() throws IOException {
    Path program = program("Maker/tool.exe");

    for (String name : new String[] {"ProgramFiles", "PROGRAMFILES", "PROGRAMFILES(X86)"}) {
      assertThat(Programs.application("Maker/tool.exe", Map.of(name, folder.toString())))
          .contains(program);
    }
  }
}
