package io.github.opa4j.backend.internal.odata;

import org.jspecify.annotations.Nullable;

/** One request of a batch, or the only one outside a batch. */
record Part(ODataRequest request, @Nullable String contentId) {
  /** The response to a part. */
  record Answer(ODataResponse response, @Nullable String contentId) {}
}
