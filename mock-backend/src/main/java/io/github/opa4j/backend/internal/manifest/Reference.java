package io.github.opa4j.backend.internal.manifest;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.data.Folders;
import io.github.opa4j.backend.internal.odata.model.ValueList;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A service that another one's annotations refer to, for value lists or code lists. Its files lie
 * where SAP's fe-mockserver looks for them, below the folder of the other's metadata.
 *
 * @param address with the parameters that tell the uses of one service apart
 * @param folder the segments of its path that the referring service does not share
 * @param lists those that name this address, at least one
 */
public record Reference(Address address, List<String> folder, List<ValueList> lists) {
  private static final Pattern TECHNICAL_NAME = Pattern.compile("TechnicalName='([^']+)'");

  /** The services that the value lists of the service at an address lead to. */
  public static List<Reference> allOf(Address service, List<ValueList> lists) {
    Map<String, List<ValueList>> byUri = new LinkedHashMap<>();
    lists.stream()
        .filter(list -> !list.url().isEmpty())
        .forEach(list -> byUri
            .computeIfAbsent(
                service.resolve(list.url()).replaceFirst("/\\$metadata$", ""),
                uri -> new ArrayList<>())
            .add(list));
    List<Reference> references = new ArrayList<>();
    byUri.forEach((uri, users) -> {
      Address address = Address.of(uri, "");
      List<String> segments = address.segments();
      int shared = 0;
      while (shared < Math.min(segments.size(), service.segments().size())
          && segments.get(shared).equals(service.segments().get(shared))) {
        shared++;
      }
      if (shared < segments.size()) {
        references.add(new Reference(address, segments.subList(shared, segments.size()), users));
      }
    });
    return references;
  }

  /** The folder of its data files, relative to that of the referring metadata. */
  public String dataPath() {
    return safe(String.join("/", folder));
  }

  /** Each annotated property has metadata of its own, which says how the list maps to it. */
  public String metadataPath() {
    return metadataIn(dataPath(), lists.get(0).target());
  }

  /** Its metadata and its data folder, if they exist. */
  public Optional<Map.Entry<Path, Path>> filesBeside(Path referringMetadata) {
    Path home = requireNonNull(referringMetadata.getParent());
    List<String> segments = address.segments();
    // A service that is served at another path than it came from shares other segments.
    return Stream.concat(
            Stream.of(dataPath()),
            IntStream.range(0, segments.size() - 1)
                .mapToObj(from -> safe(String.join("/", segments.subList(from, segments.size())))))
        .flatMap(path -> Folders.find(home, path).stream())
        .flatMap(data -> Stream.concat(lists.stream().map(ValueList::target), Stream.of(""))
            .flatMap(target -> Folders.find(data, metadataIn(".", target)).stream())
            .map(metadata -> Map.entry(metadata, LocalFiles.dataIn(data).orElse(data))))
        .findFirst();
  }

  /** Where the copy of an annotation document lies, named as a manifest most likely names its data source. */
  public static String documentPath(String uri) {
    String path = Percent.decode(UrlPaths.withoutQuery(uri));
    Matcher technical = TECHNICAL_NAME.matcher(path);
    String name = technical.find() ? technical.group(1) : path.replaceFirst("(\\.xml|/+)$", "");
    return ServiceSource.ANNOTATIONS_FOLDER + "/" + safe(name.substring(name.lastIndexOf('/') + 1))
        + ".xml";
  }

  private static String metadataIn(String folder, String target) {
    return folder + "/" + (target.isEmpty() ? "" : safe(target) + "/") + "metadata.xml";
  }

  /** The names come from a document, and must lead nowhere else. */
  private static String safe(String path) {
    return path.replaceAll("[^\\p{L}\\p{N}_./-]|\\.\\.|^/", "_");
  }
}
