package io.github.opa4j.features.internal.gherkin;

import io.github.opa4j.support.text.PathText;
import java.net.URI;
import java.nio.file.Path;

/** Names lines of feature files. */
public final class Places {
  private Places() {}

  /** Returns {@code path:line}, which terminals and IDEs open and {@code opa run} takes. */
  public static String of(URI feature, int line) {
    if (!"file".equals(feature.getScheme()) || feature.isOpaque()) {
      return feature.getSchemeSpecificPart() + ":" + line;
    }
    return PathText.shown(Path.of(feature)) + ":" + line;
  }
}
