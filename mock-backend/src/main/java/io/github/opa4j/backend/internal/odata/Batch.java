package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code $batch} request, whatever its format. */
interface Batch {
  /**
   * Operations that succeed or fail together.
   *
   * @param changeSet the name of the change set, or null for an operation on its own
   */
  record Group(@Nullable String changeSet, List<Part> parts) {}

  static Batch read(ODataRequest request, Dialect dialect) {
    boolean json = dialect.has(Trait.JSON_BATCH)
        && request.headers().getOrDefault("Content-Type", "").startsWith("application/json");
    Batch batch = json ? new JsonBatch(request, dialect) : new MultipartBatch(request, dialect);
    checkSize(batch.groups().stream().mapToInt(group -> group.parts().size()).sum());
    return batch;
  }

  static void checkSize(int operations) {
    if (operations > Limits.BATCH_OPERATIONS) {
      throw new ODataException(
          413, "The batch has more than the limit of " + Limits.BATCH_OPERATIONS + " operations");
    }
  }

  List<Group> groups();

  /** Runs the groups in order. */
  ODataResponse run(Runner runner);

  default boolean onlyReads() {
    return groups().stream()
        .flatMap(group -> group.parts().stream())
        .allMatch(part -> Planner.isRead(Planner.methodOf(part.request())));
  }
}
