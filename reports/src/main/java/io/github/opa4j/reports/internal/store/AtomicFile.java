package io.github.opa4j.reports.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.support.process.Moves;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file at once, so that neither a reader nor a kill meets half of it. */
public final class AtomicFile {
  /** The text of a file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try {
      // Unlike Files.newBufferedWriter, this gets over half a surrogate pair in an app's text.
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8))) {
        content.writeTo(out);
      }
      Moves.replace(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
