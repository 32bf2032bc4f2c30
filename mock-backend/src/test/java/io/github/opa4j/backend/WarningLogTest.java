package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WarningLogTest {
  @RegisterExtension
  static final Apps APPS = new Apps();

  private final Logger logger = Logger.getLogger(MockService.class.getName());
  private final List<String> logged = new ArrayList<>();

  @BeforeEach
  void writeAnAppWithStrayFiles() {
    logger.setFilter(record -> !logged.add(record.getMessage()));
    APPS.manifest(
            "'main': {'uri': '/odata/', 'settings': {'localUri': 'service/metadata.xml'}}", "")
        .metadata("service/metadata.xml")
        .file("service/mockdata/Products.json", "[]");
    "ABCDE".chars().forEach(name -> APPS.file("service/mockdata/" + (char) name + ".json", "[]"));
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  @Test
  void logsTheFirstWarningsOnceHoweverManyBackendsReadTheFiles() {
    logger.setLevel(Level.WARNING);

    APPS.serve();
    MockBackend another = APPS.serve(builder -> builder.inPageMock(false));

    assertThat(another.odata().warnings()).hasSize(5);
    assertThat(logged)
        .singleElement()
        .satisfies(message -> assertThat(message.lines())
            .hasSize(5)
            .startsWith(
                "main has 5 warnings:", "  " + another.odata().warnings().get(0))
            .endsWith("  and 2 more, which opa serve and warnings() list"));
  }

  @Test
  void logsAllAtTheDebugLevel() {
    logger.setLevel(Level.FINE);

    List<String> warnings = APPS.serve().odata().warnings();

    assertThat(logged).singleElement().asString().contains(warnings);
  }
}
