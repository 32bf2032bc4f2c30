package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

@MockApp("apps/shop")
class LeaseTest {

  /** Registered through ServiceLoader. */
  public static final class Current implements BackendLeaseListener {
    static final ThreadLocal<MockBackend> BACKEND = new ThreadLocal<>();

    @Override
    public void leased(MockBackend backend) {
      BACKEND.set(backend);
    }

    @Override
    public void released(MockBackend backend) {
      BACKEND.remove();
    }
  }

  @Test
  void leasesShareNothingAndTheLatestPortComesBackFirst() {
    try (BackendPool pool = new BackendPool()) {
      Lease one = pool.lease(MockBackend.builder().app(Apps.SHOP));
      Lease two = pool.lease(MockBackend.builder().app(Apps.SHOP));
      one.backend().odata().replaceRows("Products", List.of());
      assertThat(two.backend().odata().rows("Products")).hasSize(2);

      List<ODataOperation> seen = new ArrayList<>();
      one.backend().addTrafficListener(seen::add);
      two.close();
      one.close();
      assertThat(Current.BACKEND.get()).isNull();
      try (Lease again = pool.lease(MockBackend.builder().app(Apps.SHOP))) {
        assertThat(again.backend().url("")).isEqualTo(one.backend().url(""));
        assertThat(new Shop(again.backend()).get("Products/$count").body()).isEqualTo("2");
        assertThat(seen).isEmpty();
      }
      try (Lease otherApp =
          pool.lease(MockBackend.builder().app(Path.of("src/test/resources/apps/plain")))) {
        assertThat(otherApp.backend().url("")).isEqualTo(one.backend().url(""));
      }
    }
  }

  @Nested
  class InANestedClass {
    @RepeatedTest(2)
    void eachTestStartsFresh(MockBackend backend) {
      assertThat(Current.BACKEND.get()).isSameAs(backend);
      backend.odata().addRow("Suppliers", Map.of("ID", "A"));
    }

    @Test
    @MockApp(value = "apps/shop", generatedRows = 1)
    void theNearestAnnotationWins(MockBackend backend) {
      assertThat(backend.odata().rows("Suppliers")).hasSize(1);
    }

    @AfterEach
    void stillHasTheTestsBackend(MockBackend backend) {
      assertThat(backend.odata().rows("Suppliers")).hasSize(1);
    }
  }
}
