package io.github.opa4j.support.mask;

import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds passwords in steps. A step that fails or is skipped never types its own, which so stays unknown. */
public final class SecretGuesser {
  private static final String WORD =
      "(?:passwor[dt]|kennwort|passphrase|passcode|secret(?!a)|geheimzahl"
          + "|mot de passe|contraseña|wachtwoord|(?<!\\p{L})(?:pin|pwd|cvv|cvc|otp|senha)(?=code|input|field|(?!\\p{L})))";
  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)++)\"";
  private static final String ENTERS =
      "(?iu)\\b(?:enter|type|input|write)s? " + QUOTED + " in(?:to)? [^\"]*";
  private static final String HOLDS =
      "\"\\)?(?: \\w+)? (?:has (?:the value|the text|value =)|contains(?: the text)?|shows|is|to|with) "
          + QUOTED;

  /** Goes by the words that passwords are known by. */
  public static final SecretGuesser BY_WORDS = new SecretGuesser(
      "(?:[\\p{L}\\d_ -]{0,20})" + WORD + "(?: ?code)?(?:input|field)?[:*]?",
      ENTERS + "\"?[^\"]*" + WORD,
      "(?iu)\\b" + WORD + " (?:is )?" + QUOTED);

  private final Pattern label;
  private final List<Pattern> phrases;

  private SecretGuesser(String label, String... phrases) {
    this.label = Pattern.compile("(?iu)" + label);
    this.phrases = Stream.concat(Stream.of(phrases), Stream.of("(?iu)\"" + label + HOLDS))
        .map(Pattern::compile)
        .toList();
  }

  /** Goes by one of the names of a field that a page has shown to be for a password. */
  public static SecretGuesser byName(String field) {
    String label = Pattern.quote(field) + "[:*]?";
    return new SecretGuesser(label, ENTERS + "\"" + label + "\"");
  }

  public List<String> inStep(String text) {
    return phrases.stream()
        .flatMap(phrase -> phrase.matcher(text).results())
        .flatMap(match -> Stream.concat(
            Stream.of(match.group(1)), Words.literalsIn('"' + match.group(1) + '"').stream()))
        .distinct()
        .toList();
  }

  /** Finds the cells under a heading such as "Password", and beside such a label in a table of pairs. */
  public List<String> inTable(List<List<String>> rows) {
    List<String> secrets = new ArrayList<>();
    for (List<String> row : rows) {
      if (row.size() == 2 && label.matcher(row.get(0)).matches()) {
        secrets.add(row.get(1));
      }
    }
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
      if (label.matcher(rows.get(0).get(column)).matches()) {
        for (List<String> row : rows.subList(1, rows.size())) {
          secrets.add(row.get(column));
        }
      }
    }
    return secrets;
  }
}
