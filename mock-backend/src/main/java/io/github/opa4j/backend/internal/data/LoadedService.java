package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A service as its files define it, and what is wrong with them. */
public record LoadedService(ServiceDefinition definition, List<String> warnings) {
  private static final long SEED = 1;
  private static final Pattern ANNOTATION_FILE = Pattern.compile("Annotation file (\\d+)");

  /** Reads the files, once: a reset goes back to this value. */
  public static LoadedService load(
      Path metadata, List<Path> annotations, @Nullable Path data, int generatedRows) {
    List<String> warnings = new ArrayList<>();
    ServiceDefinition definition = parse(metadata, annotations);
    if (data != null) {
      boolean exclusive = !data.equals(metadata.getParent());
      definition = definition.withRows(new DataFiles(definition, warnings).read(data, exclusive));
    }
    if (generatedRows > 0) {
      definition = definition.withGeneratedRows(generatedRows, SEED);
    }
    definition.warnings().forEach(warning -> warnings.add(withFileName(warning, annotations)));
    return new LoadedService(definition, List.copyOf(warnings));
  }

  private static ServiceDefinition parse(Path metadata, List<Path> annotations) {
    try {
      return ServiceDefinition.parse(
          Texts.bytes(metadata), annotations.stream().map(Texts::bytes).toList());
    } catch (IllegalArgumentException e) {
      throw new BackendSetupException(metadata + ", " + e.getMessage(), e);
    }
  }

  /** The engine knows annotation files only by their number. */
  private static String withFileName(String warning, List<Path> annotations) {
    Matcher number = ANNOTATION_FILE.matcher(warning);
    return number.lookingAt()
        ? annotations.get(Integer.parseInt(number.group(1)) - 1) + warning.substring(number.end())
        : warning;
  }
}
