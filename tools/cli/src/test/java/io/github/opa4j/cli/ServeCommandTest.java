package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServeCommandTest {

  @Test
  void servesMetadataAloneAtOdata() throws Exception {
    PipedReader pipe = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(pipe), true);
    String metadata = Call.WALKTHROUGH + "/webapp/localService/metadata.xml";
    Thread server =
        new Thread(() -> Main.commandLine().setOut(out).execute("serve", "--metadata", metadata));
    server.start();

    try (BufferedReader lines = new BufferedReader(pipe)) {
      String first = lines.readLine();
      assertThat(first).matches("OData: http://127\\.0\\.0\\.1:\\d+/odata/");
      URI count = URI.create(first.substring("OData: ".length()) + "Invoices/$count");
      try (InputStream answer = count.toURL().openStream()) {
        assertThat(answer).hasContent("8");
      }
    } finally {
      server.interrupt();
      server.join();
    }
  }
}
