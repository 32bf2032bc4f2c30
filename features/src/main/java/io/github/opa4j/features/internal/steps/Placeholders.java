package io.github.opa4j.features.internal.steps;

import io.github.opa4j.features.internal.glue.Journey;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in {@code {i18n>key}}, {@code {i18n>key, argument}} and {@code {env>NAME}}. */
public final class Placeholders {
  public static final Pattern PLACEHOLDER =
      Pattern.compile("(\\\\?)\\{(env|@?i18n\\w*|sap(?:\\.\\w+)+)>([^{}]+)}");

  private final Journey journey;

  Placeholders(Journey journey) {
    this.journey = journey;
  }

  String expand(String text) {
    return PLACEHOLDER.matcher(text).replaceAll(found -> Matcher.quoteReplacement(valueOf(found)));
  }

  private String valueOf(MatchResult found) {
    if (!found.group(1).isEmpty()) {
      return found.group().substring(1);
    }
    if (found.group(2).equals("env")) {
      return secret(found.group(3).strip());
    }
    String[] parts = found.group(3).strip().split("\\s*,\\s*", -1);
    Object[] arguments = Arrays.stream(parts).skip(1).toArray();
    return journey.opa().i18nText(found.group(2) + ">" + parts[0], arguments);
  }

  private String secret(String variable) {
    String value = System.getenv(variable);
    if (value == null || value.isEmpty()) {
      throw new IllegalStateException("The environment variable " + variable + " is not set.");
    }
    journey.session().mask(value);
    return value;
  }
}
