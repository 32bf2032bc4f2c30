package io.github.opa4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import org.junit.jupiter.api.Test;

class ClockTest {
  private static final String DRAFT = "Notes(ID=1,IsActiveEntity=false)";
  private static final MockBackend.Builder NOTES = MockBackend.builder()
      .service("/notes/", Path.of("src/test/resources/odata/stamps-v4/metadata.xml"));

  private static InstantSource at(String time) {
    return InstantSource.fixed(Instant.parse(time));
  }

  @Test
  void timeStampsAndQueriesFollowTheClockUntilTheTestEnds() {
    try (BackendPool pool = new BackendPool()) {
      try (Lease lease = pool.lease(NOTES)) {
        Shop notes = new Shop(lease.backend());
        lease.backend().useClock(at("2131-05-09T12:00:00Z"));
        lease.backend().reset();
        assertThat(notes.send("POST", "Notes", "{\"ID\":1}").body())
            .contains("\"Day\":\"2131-05-09\"", "\"Changed\":\"2131-05-09T12:00:00Z\"");

        lease.backend().useClock(at("2131-05-10T08:00:00Z"));
        assertThat(notes.get("Notes/$count?$filter=Changed%20lt%20now()").body())
            .isEqualTo("1");
        notes.send("PATCH", DRAFT, "{\"Text\":\"Milk\"}");
        assertThat(notes.get(DRAFT + "/DraftAdministrativeData").body())
            .contains("\"LastChangeDateTime\":\"2131-05-10T08:00:00Z\"");
      }
      try (Lease next = pool.lease(NOTES)) {
        assertThat(new Shop(next.backend()).send("POST", "Notes", "{\"ID\":1}").body())
            .contains("\"Day\":\"20");
      }
    }
  }
}
