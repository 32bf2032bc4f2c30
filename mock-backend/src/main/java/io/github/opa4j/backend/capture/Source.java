package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.internal.manifest.Address;
import io.github.opa4j.backend.internal.manifest.Reference;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.ValueList;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.support.text.Words;
import java.net.URI;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real service with the services of its value lists: first their documents, then their rows. */
final class Source {
  private static final String XML = "application/xml";

  /** As many as UI5 asks for. */
  private static final int CODES = 5000;

  /** The sets to read of one service, each with its number of rows. */
  private record Order(URI root, Harvest harvest, Map<EntitySet, Integer> sets, String label) {}

  private final Remote remote;
  private final Output output;
  private final Journal journal;
  private final int rows;
  private final Set<String> refused = new HashSet<>();
  private final Map<String, Order> orders = new LinkedHashMap<>();

  Source(Remote remote, Output output, Journal journal, int rows) {
    this.remote = remote;
    this.output = output;
    this.journal = journal;
    this.rows = rows;
  }

  /** Reads all metadata and annotations, so that a wrong name shows before any row is read. */
  Masks readDocuments(List<String> names, List<String> masked, List<String> annotationUrls)
      throws Refusal {
    byte[] metadata;
    try {
      metadata = document(remote.root(), "metadata.xml");
    } catch (Refusal e) {
      throw new Refusal("Cannot read " + remote.root() + "$metadata: " + e.getMessage());
    }
    Model bare = Model.read(metadata, List.of());
    for (String name : names) {
      if (bare.set(name) == null) {
        throw new Refusal(bare.noSuchSet(name));
      }
    }
    journal.note("metadata.xml: OData V" + bare.dialect().version() + ", "
        + Words.count(bare.namedSets().size(), "entity set"));
    Snapshot service = ServiceDefinition.parse(
            metadata, new AnnotationFiles(remote, output, journal).read(bare, annotationUrls))
        .seed();
    List<EntitySet> chosen = service.model().namedSets().stream()
        .filter(set -> names.isEmpty() || names.contains(set.name()))
        .toList();
    Set<String> types = typesNear(chosen);
    List<ValueList> lists = service.model().valueLists().stream()
        .filter(list -> names.isEmpty()
            || list.isCodeList()
            || types.contains(list.target().replaceFirst("/.*", "")))
        .toList();
    order(
        remote.root(),
        service,
        Output.DATA_FOLDER,
        "",
        chosen,
        lists.stream().filter(list -> list.url().isEmpty()).toList());
    Reference.allOf(Address.of(remote.root().toString(), ""), lists).forEach(this::readReferenced);
    return new Masks(
        orders.values().stream().map(order -> order.harvest.service()).toList(), masked);
  }

  List<Harvest> readRows() {
    for (Order order : orders.values()) {
      Collector collector = new Collector(
          new Pager(remote, order.root, order.harvest.service().dialect()),
          order.harvest,
          journal,
          rows);
      int number = 0;
      for (Map.Entry<EntitySet, Integer> set : order.sets.entrySet()) {
        collector.read(
            set.getKey(),
            set.getValue(),
            "%s[%d/%d] ".formatted(order.label, ++number, order.sets.size()));
      }
      collector.followNavigations();
    }
    return orders.values().stream().map(Order::harvest).toList();
  }

  private void readReferenced(Reference reference) {
    try {
      URI root = Remote.resolve(
          remote.root(),
          reference.address().uri().replaceFirst("^(?=//)", remote.root().getScheme() + ":") + "/");
      Snapshot service = ServiceDefinition.parse(
              document(root, reference.metadataPath()), List.of())
          .seed();
      Set<String> listed = Stream.concat(
              reference.lists().stream(), service.model().valueLists().stream())
          .map(ValueList::set)
          .collect(Collectors.toSet());
      List<EntitySet> sets = service.model().namedSets().stream()
          .filter(set -> listed.contains(set.name()))
          .toList();
      order(
          root,
          service,
          reference.dataPath(),
          reference.dataPath() + " ",
          sets.isEmpty() ? service.model().namedSets() : sets,
          reference.lists());
    } catch (Refusal e) {
      if (refused.add(reference.address().path())) {
        journal.problem("The value lists at " + reference.address().path() + " cannot be read: "
            + e.getMessage());
      }
    }
  }

  /** The uses of one value list share its folder, so its rows are read once. */
  private void order(
      URI root,
      Snapshot service,
      String folder,
      String label,
      List<EntitySet> sets,
      List<ValueList> lists) {
    Order order = orders.computeIfAbsent(
        folder, key -> new Order(root, new Harvest(service, folder), new LinkedHashMap<>(), label));
    Model model = order.harvest.service().model();
    sets.stream()
        .map(set -> model.set(set.name()))
        .filter(Objects::nonNull)
        .forEach(set -> order.sets.putIfAbsent(set, rows));
    for (ValueList list : lists) {
      EntitySet set = model.set(list.set());
      if (set != null) {
        order.sets.merge(set, list.isCodeList() ? CODES : rows, Math::max);
      }
    }
  }

  private byte[] document(URI root, String path) throws Refusal {
    byte[] metadata = remote.get(Remote.resolve(root, "$metadata"), XML);
    try {
      output.add(path, Model.read(metadata, List.of()).document() + "\n");
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "the answer is no OData metadata. If it is a log-in page, log in with a browser and give its cookies ("
              + e.getMessage() + ")");
    }
    return metadata;
  }

  /** The types of some sets and of their parts, whose value lists an app for them needs. */
  private static Set<String> typesNear(List<EntitySet> sets) {
    return sets.stream()
        .flatMap(set -> Stream.concat(
            Stream.of(set.type()),
            set.type().navigations().stream().filter(Navigation::many).map(Navigation::target)))
        .map(StructType::name)
        .collect(Collectors.toSet());
  }
}
