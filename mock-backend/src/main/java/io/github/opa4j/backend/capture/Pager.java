package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.json.Node;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads entities in either version's JSON, page by page. */
final class Pager {
  private static final String JSON = "application/json";
  private static final int EMPTY_PAGES = 10;

  private final Remote remote;
  private final URI root;
  private final Dialect dialect;

  Pager(Remote remote, URI root, Dialect dialect) {
    this.remote = remote;
    this.root = root;
    this.dialect = dialect;
  }

  /** The entity at a path, if there is one. */
  List<Node> one(String path) throws Refusal {
    Node entity;
    try {
      entity = content(Remote.resolve(root, path));
    } catch (Refusal e) {
      if (e.isNotFound()) {
        return List.of();
      }
      throw e;
    }
    entity = entity.at("results").value() instanceof Map ? entity.at("results") : entity;
    return entity.members().values().stream().anyMatch(member -> member.value() != null)
        ? List.of(entity)
        : List.of();
  }

  /** The first entities of a collection. */
  List<Node> many(String path, int limit) throws Refusal {
    List<Node> entities = new ArrayList<>();
    Set<URI> seen = new HashSet<>();
    URI url = Remote.resolve(root, path + "?" + SystemOption.TOP + "=" + limit);
    while (entities.size() < limit) {
      if (!seen.add(url) || seen.size() > entities.size() + EMPTY_PAGES) {
        throw new Refusal("its next links lead to no end");
      }
      Node page = content(url);
      entities.addAll(Stream.of(page, page.at("results"), page.at("value"))
          .filter(list -> list.value() instanceof List)
          .findFirst()
          .orElseThrow(() -> new Refusal("the answer holds no list"))
          .items());
      Optional<String> next = Stream.of("__next", "@odata.nextLink", "@nextLink", "odata.nextLink")
          .flatMap(name -> page.at(name).text().stream())
          .findFirst();
      if (next.isEmpty()) {
        break;
      }
      // A relative link starts at the service root, where the answer's context is.
      url =
          remote.onThisServer(Remote.resolve(next.get().startsWith("?") ? url : root, next.get()));
    }
    return entities.subList(0, Math.min(limit, entities.size()));
  }

  private Node content(URI url) throws Refusal {
    try {
      Node body = new Node(Json.read(remote.get(url, JSON)));
      return dialect.version() == 2 && body.members().containsKey("d") ? body.at("d") : body;
    } catch (IllegalArgumentException e) {
      throw new Refusal("the answer is not JSON");
    }
  }
}
