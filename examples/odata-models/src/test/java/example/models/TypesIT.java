package example.models;

import static io.github.opa4j.Selectors.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the backend makes up, UI5's own models and types read it without a complaint. */
@OpaTest
class TypesIT {
  private final MockBackend.Builder builder =
      MockBackend.builder().app(Path.of("src/test/resources/probe")).generatedRows(3);

  @Test
  void everyTypeAndFacetInBothVersions(Opa opa, @TempDir Path folder) throws IOException {
    builder.service("/two/", Files.writeString(folder.resolve("v2.xml"), GeneratedMetadata.v2()));
    builder.service("/four/", Files.writeString(folder.resolve("v4.xml"), GeneratedMetadata.v4()));

    Value findings = probe(opa, "v2=/two/&v4=/four/");

    assertThat(findings.get("problems").asStrings()).isEmpty();
    assertThat(findings.get("values").asInt()).isGreaterThan(500);
    assertThat(findings.get("amounts").asStrings())
        .map(amount -> amount.replaceAll("\\h", " "))
        .containsExactly("12 JPY", "12.000 KG", "12 JPY", "12.000 KG");
    assertThat(findings.get("sessions").asList())
        .as("whether others see a change before and after saving")
        .map(Value::asBoolean)
        .containsExactly(false, true);
  }

  @Test
  @EnabledIfSystemProperty(named = "odata.services", matches = ".+")
  void eachServiceInAFolder(Opa opa) throws IOException {
    StringJoiner query = new StringJoiner("&");
    try (Stream<Path> folders = Files.list(Path.of(System.getProperty("odata.services")))) {
      for (Path metadata : folders
          .map(folder -> folder.resolve("metadata.xml"))
          .filter(Files::exists)
          .sorted()
          .toList()) {
        String uri = "/" + metadata.getParent().getFileName() + "/a/b/c/d/";
        builder.service(uri, metadata);
        query.add(
            (Files.readString(metadata, ISO_8859_1).contains("DataServiceVersion") ? "v2=" : "v4=")
                + uri);
      }
    }

    Value findings = probe(opa.withTimeout(Duration.ofMinutes(10)), query.toString());

    assertThat(findings.get("problems").asStrings())
        .as("in %d values", findings.get("values").asInt())
        .isEmpty();
    assertThat(findings.get("values").asInt()).isPositive();
  }

  private Value probe(Opa opa, String query) {
    try (MockBackend backend = builder.start()) {
      opa.open(backend.appUrl() + "?" + query);
      opa.waitFor(text("Done"));
      return opa.read(Script.of("() => window.findings"));
    }
  }
}
