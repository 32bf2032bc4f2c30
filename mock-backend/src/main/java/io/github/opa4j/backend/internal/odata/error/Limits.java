package io.github.opa4j.backend.internal.odata.error;

/** What a request may not exceed. The manual states each of these. */
public final class Limits {
  public static final int BODY_BYTES = 16 * 1024 * 1024;
  public static final int URL_LENGTH = 64 * 1024;
  public static final int BATCH_OPERATIONS = 1000;
  public static final int EXPRESSION_DEPTH = 100;
  public static final int EXPAND_DEPTH = 10;
  public static final int EXPANDED_ENTITIES = 200_000;
  public static final int EVALUATION_STEPS = 20_000_000;
  public static final int COMPUTED_LENGTH = 1_000_000;

  private Limits() {}

  /** For all answers to one HTTP request. On their way out they are copied several times. */
  public static long answerBytes() {
    return Math.min(Runtime.getRuntime().maxMemory() / 8, 1L << 30);
  }

  /** For the generated rows of one service. */
  public static long generatedBytes() {
    return Runtime.getRuntime().maxMemory() / 2;
  }
}
