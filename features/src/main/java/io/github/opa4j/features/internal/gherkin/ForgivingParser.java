package io.github.opa4j.features.internal.gherkin;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParser;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.messages.GherkinMessagesFeatureParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Gherkin's parser, behind a clean-up of the text and before a search for slips. Cucumber finds it
 * through {@link java.util.ServiceLoader}.
 */
public final class ForgivingParser implements FeatureParser {
  private final FeatureParser gherkin = new GherkinMessagesFeatureParser();

  @Override
  public Optional<Feature> parse(URI uri, InputStream in, Supplier<UUID> ids) throws IOException {
    Optional<Feature> feature = read(uri, in, ids);
    ParsedFeatures.BY_CUCUMBER.put(uri, feature);
    return feature;
  }

  /** Parses for a caller that keeps its features itself. */
  public Optional<Feature> read(URI uri, InputStream in, Supplier<UUID> ids) throws IOException {
    FeatureText text = FeatureText.decode(uri, in.readAllBytes());
    Optional<Feature> feature;
    try {
      feature = gherkin.parse(uri, text.asStream(), ids);
    } catch (FeatureParserException e) {
      throw ParseErrors.explain(text, e);
    }
    feature.ifPresent(new SilentSlips(text)::requireNone);
    return feature;
  }

  @Override
  @SuppressWarnings("deprecation") // Still abstract.
  public Optional<Feature> parse(URI uri, String source, Supplier<UUID> ids) {
    try {
      return parse(uri, new ByteArrayInputStream(source.getBytes(StandardCharsets.UTF_8)), ids);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cucumber takes the parser whose version sorts last. */
  @Override
  public String version() {
    return gherkin.version() + "+opa4j";
  }
}
