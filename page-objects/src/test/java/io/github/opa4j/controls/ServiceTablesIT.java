package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OpaTest
@Tag("versions")
@Tag("thorough")
class ServiceTablesIT {
  private static Table table(Opa opa, String id) {
    return opa.find(id(id)).asType(Table::new);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2", "v4"})
  void reachesRowsThatAreNotLoaded(String version, Opa opa, @TempDir Path data) throws IOException {
    Files.writeString(data.resolve("Many.json"), entities(10_000));
    Files.writeString(data.resolve("Few.json"), entities(30));
    Path resources = Path.of("src/test/resources");
    try (MockBackend backend = MockBackend.builder()
        .app(resources.resolve("gallery"))
        .service("/" + version + "/", resources.resolve("items-" + version + ".xml"), data)
        .start()) {
      opa.open(Gallery.page(backend, "Service", "sap.ui.table").parameter("odata", version));
      Table many = table(opa, "many");
      Control log = opa.find(id("log"));
      AtomicInteger reads = new AtomicInteger();
      backend.addTrafficListener(operation -> reads.incrementAndGet());

      assertThat(many).hasRowCount(10_000);
      many.rowAt(9000).press();
      assertThat(log).hasText("row Item 9000");
      assertThat(reads.get()).isBetween(1, 3);

      assertThat(messageOf(opa, now -> assertThat(table(now, "growing")).hasRowCount(10)))
          .contains("10 rows so far, and more can be loaded");
      assertThat(table(opa, "growing")).hasRowCount(30);
      assertThat(table(opa, "uncounted")).hasRowCount(30);

      if (version.equals("v4")) {
        // Before, a binding did not tell its address.
        Gallery.assumeUi5(opa, 74);
      }
      reads.set(0);
      UnrenderedRowsIT.assertReachable(opa, "Item 9876");
      UnrenderedRowsIT.assertAbsent(opa, "Item 10000");
      assertThat(reads).hasValue(0);
      many.rowBoundTo("Code", code(7000)).press();
      assertThat(log).hasText("row Item 7000");
      many.row("Item 3000").press();
      assertThat(log).hasText("row Item 3000");
      assertThat(reads.get()).isBetween(2, 9);
    }
  }

  private static String code(int index) {
    return "C" + index * 7919 % 10_007;
  }

  private static String entities(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> "{\"ID\": " + i + ", \"Name\": \"Item " + i + "\", \"Code\": \"" + code(i) + "\"}")
        .collect(Collectors.joining(",", "[", "]"));
  }
}
