package io.github.opa4j.features.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavesTest {
  @TempDir
  Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void noticesSourcesButNeitherAnEditorsFilesNorItsOwnOutput()
      throws IOException, InterruptedException {
    Path gone = write("gone.js", "");
    Path edited = write("view/a.xml", "1");
    Saves saves = new Saves(List.of(folder), folder.resolve("report"), file -> true);
    for (String noise : List.of(
        ".a.xml.swp",
        "a.xml~",
        "watch.log",
        "node_modules/a.js",
        ".git/index",
        "report/index.html")) {
      write(noise, "");
    }
    assertThat(saves.areWaiting()).isFalse();

    Files.delete(gone);
    write("view/a.xml", "22");
    Path added = write("new/folder/b.json", "");

    assertThat(saves.await()).containsExactly(gone, added, edited);
    assertThat(saves.areWaiting()).isFalse();
  }
}
