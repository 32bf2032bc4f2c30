package io.github.opa4j.backend;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A message for UI5's message model, sent with an answer or an error. Immutable. */
public final class ODataMessage implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How serious a message is, from least to most. */
  public enum Severity {
    SUCCESS,
    INFO,
    WARNING,
    ERROR
  }

  private final Severity severity;
  private final String text;
  private final String code;
  private final @Nullable String target;

  private ODataMessage(Severity severity, String text, String code, @Nullable String target) {
    this.severity = severity;
    this.text = Objects.requireNonNull(text, "text");
    this.code = Objects.requireNonNull(code, "code");
    this.target = target;
  }

  /** A message of success. */
  public static ODataMessage success(String text) {
    return new ODataMessage(Severity.SUCCESS, text, "", null);
  }

  /** A message that informs. */
  public static ODataMessage info(String text) {
    return new ODataMessage(Severity.INFO, text, "", null);
  }

  /** A warning. An action that the app calls with strict handling is refused if it reports one. */
  public static ODataMessage warning(String text) {
    return new ODataMessage(Severity.WARNING, text, "", null);
  }

  /** An error message. To make a call fail with it, throw an {@link ODataException}. */
  public static ODataMessage error(String text) {
    return new ODataMessage(Severity.ERROR, text, "", null);
  }

  /** This message with a code, such as {@code ZORDER/042}. */
  public ODataMessage withCode(String code) {
    return new ODataMessage(severity, text, code, target);
  }

  /**
   * This message, about a property or parameter.
   *
   * @param target a path relative to the request's entity, such as {@code Quantity}
   */
  public ODataMessage withTarget(String target) {
    return new ODataMessage(severity, text, code, Objects.requireNonNull(target, "target"));
  }

  /** How serious the message is. */
  public Severity severity() {
    return severity;
  }

  /** The text that a person reads. */
  public String text() {
    return text;
  }

  /** The code, or an empty string. */
  public String code() {
    return code;
  }

  /** The path of what the message is about, or null if it is about nothing in particular. */
  public @Nullable String target() {
    return target;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ODataMessage that
        && severity == that.severity
        && text.equals(that.text)
        && code.equals(that.code)
        && Objects.equals(target, that.target);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, text, code, target);
  }

  @Override
  public String toString() {
    return severity + (target == null ? "" : " at " + target) + ": " + text;
  }
}
