package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingFileTest {
  @Test
  void aMissingAppFileIsNamedAndJournalled(@TempDir Path app) throws IOException {
    Files.writeString(app.resolve("index.html"), "");
    try (MockBackend backend = MockBackend.builder().app(app).start()) {
      HttpResponse<String> missing = Http.get(backend.url("view/Gone.view.xml"));

      assertThat(missing.statusCode()).isEqualTo(404);
      assertThat(missing.body()).isEqualTo("Neither the app nor UI5 has view/Gone.view.xml");
      assertThat(backend.wireMock().findAllUnmatchedRequests())
          .extracting(request -> request.getUrl())
          .containsExactly("/view/Gone.view.xml");
    }
  }
}
