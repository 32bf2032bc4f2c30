package io.github.opa4j.controls.internal.field;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Normaliser;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code state.js} has read of a field.
 *
 * @param read its shown {@code values}, their {@code plain} forms that no locale affects, and its
 *     {@code keys} and {@code options}
 */
public record FieldState(Value read) {
  /** Returns the values as shown. */
  public List<String> values() {
    return read.get("values").asStrings();
  }

  /** Returns all values as one text. */
  public String text() {
    return String.join(", ", values());
  }

  /** Returns the number, date or time, or both ends of a range. */
  public List<String> plainParts() {
    return read.get("plain").asStrings();
  }

  /** Returns the value in its plain form, or else as it is shown. */
  public String plainText() {
    return plainParts().isEmpty() ? text() : String.join(Wording.RANGE_SEPARATOR, plainParts());
  }

  /** Returns the keys of what is selected. */
  public List<String> keys() {
    return read.get("keys").asStrings();
  }

  /** Says whether its type offers options at all. */
  public boolean hasOptions() {
    return !read.get("options").isNull();
  }

  /** Returns the texts of the options. */
  public List<String> options() {
    return read.get("options").asStrings();
  }

  /** Returns the options that a text names: itself if it is one, and else its parts between commas. */
  public List<String> optionsIn(String text) {
    String whole = Normaliser.normalise(text);
    if (whole.isEmpty()) {
      return List.of();
    }
    return options().contains(whole) ? List.of(whole) : List.of(whole.split(" ?, ?"));
  }

  /** Says whether this is the value, as shown or in its plain form. */
  public boolean is(String value) {
    return Normaliser.normalise(text()).equals(Normaliser.normalise(value)) || isPlainly(value);
  }

  /** Says whether these are its values, in any order. */
  public boolean hasValues(List<String> values) {
    return sorted(values).equals(sorted(values()));
  }

  private static List<String> sorted(List<String> texts) {
    return texts.stream().map(Normaliser::normalise).sorted().toList();
  }

  /** Says whether this is the value in its plain form. */
  public boolean isPlainly(String value) {
    return !plainParts().isEmpty()
        && plainParts()
            .equals(Stream.of(value.strip().split(Wording.RANGE_SEPARATOR, -1))
                .map(FieldState::shortest)
                .toList());
  }

  /** Drops zero seconds and trailing zeros, as the page's plain forms do. */
  private static String shortest(String plain) {
    return plain.matches("-?\\d+\\.\\d+")
        ? Wording.plain(new BigDecimal(plain))
        : plain.replaceFirst("(\\d\\d:\\d\\d):00$", "$1");
  }

  /** Words it as the state of a check box. */
  public String asCheckState() {
    return switch (text()) {
      case "true" -> "checked";
      case "false" -> "not checked";
      case "mixed" -> "partly checked";
      default -> "no check box, but a field with the value " + this;
    };
  }

  @Override
  public String toString() {
    String plain = String.join(Wording.RANGE_SEPARATOR, plainParts());
    String note = read.get("invalid").asBoolean()
        ? ", which the field does not accept"
        : plain.isEmpty() || plain.equals(text()) ? "" : " (" + plain + ")";
    return literal(text()) + note;
  }
}
