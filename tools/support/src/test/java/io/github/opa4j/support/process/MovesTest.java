package io.github.opa4j.support.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovesTest {
  @TempDir
  Path folder;

  @Test
  void replacesAFileThatIsBeingRead() throws IOException {
    Path file = Files.writeString(folder.resolve("index.html"), "the old one");
    Path draft = Files.writeString(folder.resolve("draft"), "new");

    try (FileInputStream reader = new FileInputStream(file.toFile())) {
      assertThat(reader.read()).isEqualTo('t');
      Moves.replace(draft, file);
    }

    assertThat(file).hasContent("new");
    assertThat(draft).doesNotExist();
  }

  @Test
  void losesNothingForAFileThatIsGone() throws IOException {
    Path file = Files.writeString(folder.resolve("index.html"), "old");

    assertThatThrownBy(() -> Moves.replace(folder.resolve("gone"), file))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(file).hasContent("old");
  }
}
