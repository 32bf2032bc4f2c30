package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.io.ByteArrayOutputStream;

/** The bytes that are left for the answers to one HTTP request, all of which are held in memory. */
final class AnswerRoom {
  private final long limit = Limits.answerBytes();
  private long used;

  byte[] take(byte[] body) {
    spend(body.length);
    return body;
  }

  /** Writes JSON, and stops as soon as it does not fit. */
  byte[] json(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
      @Override
      public synchronized void write(byte[] chunk, int offset, int length) {
        spend(length);
        super.write(chunk, offset, length);
      }
    };
    Json.writeTo(bytes, value);
    return bytes.toByteArray();
  }

  private void spend(int bytes) {
    used += bytes;
    if (used > limit) {
      throw badRequest(
          "The answer is larger than the limit of %d MiB, an eighth of the JVM's heap. Ask for less with $top or $select, or raise -Xmx"
              .formatted(limit >> 20));
    }
  }
}
