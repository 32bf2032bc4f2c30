package io.github.opa4j.backend.capture;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.manifest.Reference;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.XmlText;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and reads the annotation documents of a service. */
final class AnnotationFiles {
  private static final Pattern GATEWAY =
      Pattern.compile("(?i)(.*/sap/opu/odata/)[^/]+/([^/;]+)(?:[^/]*;v=0*(\\d{1,4}))?[^/]*/");

  private final Remote remote;
  private final Output output;
  private final Journal journal;

  AnnotationFiles(Remote remote, Output output, Journal journal) {
    this.remote = remote;
    this.output = output;
    this.journal = journal;
  }

  /** Those that were named, that the metadata refers to on its own server, and that Gateway's catalog lists. */
  List<byte[]> read(Model model, List<String> named) {
    Map<String, byte[]> documents = new LinkedHashMap<>();
    Stream<String> referred = model.references().stream()
        .filter(url -> !url.matches("(?i).*(vocabular|\\$metadata).*|") && isOwn(url));
    for (String url : Stream.of(named.stream(), referred, inCatalog(model.dialect()))
        .flatMap(urls -> urls)
        .distinct()
        .toList()) {
      String name = Reference.documentPath(url);
      try {
        byte[] document = remote.get(Remote.resolve(remote.root(), url), "application/xml");
        String text = XmlText.clean(document);
        if (!text.contains("Edmx")) {
          throw new Refusal("the answer is no EDMX document");
        }
        name = documents.containsKey(name)
            ? name.replaceFirst("\\.xml$", "-" + documents.size() + ".xml")
            : name;
        documents.put(name, document);
        output.add(name, text + "\n");
        journal.note(name);
      } catch (Refusal e) {
        journal.problem(name + " cannot be read: " + e.getMessage());
      }
    }
    return List.copyOf(documents.values());
  }

  private boolean isOwn(String url) {
    try {
      return remote.isOwn(Remote.resolve(remote.root(), url));
    } catch (Refusal noUrl) {
      return false;
    }
  }

  private Stream<String> inCatalog(Dialect dialect) {
    Matcher service = GATEWAY.matcher(remote.root().toString());
    if (!service.matches()) {
      return Stream.empty();
    }
    String catalog = service.group(1) + "IWFND/CATALOGSERVICE;v=2/";
    String id = "%s_%04d"
        .formatted(service.group(2), Integer.parseInt(requireNonNullElse(service.group(3), "1")));
    try {
      return new Pager(remote, URI.create(catalog), dialect)
          .many("ServiceCollection('" + id + "')/Annotations", 100).stream()
              .map(file -> "%sAnnotations(TechnicalName='%s',Version='%s')/$value"
                  .formatted(
                      catalog,
                      Percent.encode(file.at("TechnicalName").text().orElse("")),
                      Percent.encode(file.at("Version").text().orElse(""))));
    } catch (Refusal e) {
      journal.note("Gateway's catalog lists no annotations: " + e.getMessage());
      return Stream.empty();
    }
  }
}
