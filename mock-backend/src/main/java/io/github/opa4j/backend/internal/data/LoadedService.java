package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.model.ValueList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A service as its files define it, and what is wrong with them.
 *
 * @param filed the sets that have a data file
 */
public record LoadedService(
    ServiceDefinition definition, Set<String> filed, List<String> warnings) {
  private static final long SEED = 1;
  private static final Pattern ANNOTATION_FILE = Pattern.compile("Annotation file (\\d+)");

  /** Reads the files, once: a reset goes back to this value. */
  public static LoadedService load(
      Path metadata, List<Path> annotations, @Nullable Path data, int generatedRows) {
    boolean exclusive = data != null && !data.equals(metadata.getParent());
    return load(metadata, annotations, data, exclusive, generatedRows);
  }

  /** Reads a service of value lists, whose data folder others of its kind share. */
  public static LoadedService loadValueLists(Path metadata, Path data, int generatedRows) {
    return load(metadata, List.of(), data, false, generatedRows);
  }

  /** A service for code lists that has no files. Its sets are still empty. */
  public static LoadedService ofCodeLists(List<ValueList> lists) {
    return new LoadedService(
        ServiceDefinition.parse(CodeLists.metadata(lists), List.of()), Set.of(), List.of());
  }

  /** This service with built-in rows in those of the lists that have no file, for the data of their user. */
  public LoadedService withCodeLists(List<ValueList> lists, ServiceDefinition user) {
    return new LoadedService(
        CodeLists.fill(definition, unfilled(definition, lists, filed), user.seed()),
        filed,
        warnings);
  }

  private static List<ValueList> unfilled(
      ServiceDefinition definition, List<ValueList> lists, Set<String> filed) {
    return lists.stream()
        .filter(list -> list.isCodeList()
            && definition.entitySets().containsKey(list.set())
            && !filed.contains(list.set()))
        .toList();
  }

  private static LoadedService load(
      Path metadata,
      List<Path> annotations,
      @Nullable Path data,
      boolean exclusive,
      int generatedRows) {
    List<String> warnings = new ArrayList<>();
    ServiceDefinition definition = parse(metadata, annotations);
    Map<String, List<Map<String, ?>>> rows =
        data == null ? Map.of() : new DataFiles(definition, warnings).read(data, exclusive);
    definition = RelationFile.apply(definition.withRows(rows), metadata, data);
    List<ValueList> codeLists = unfilled(
        definition,
        definition.seed().model().valueLists().stream()
            .filter(list -> list.url().isEmpty())
            .toList(),
        rows.keySet());
    definition = CodeLists.fill(definition, codeLists, definition.seed());
    if (generatedRows > 0) {
      try {
        definition = definition.withGeneratedRows(generatedRows, SEED);
      } catch (IllegalArgumentException e) {
        throw new BackendSetupException(metadata + ": " + e.getMessage(), e);
      }
      definition = CodeLists.fill(definition, codeLists, definition.seed());
    }
    definition.warnings().forEach(warning -> warnings.add(withFileName(warning, annotations)));
    return new LoadedService(definition, Set.copyOf(rows.keySet()), List.copyOf(warnings));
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
