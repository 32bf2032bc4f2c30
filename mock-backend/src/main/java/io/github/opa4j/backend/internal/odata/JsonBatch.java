package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A batch in the JSON format of OData 4.01. */
final class JsonBatch implements Batch {
  private final Dialect dialect;
  private final List<Group> groups = new ArrayList<>();
  private final IdentityHashMap<Part, List<?>> dependencies = new IdentityHashMap<>();

  JsonBatch(ODataRequest batch, Dialect dialect) {
    this.dialect = dialect;
    if (!(Payloads.parse(batch.body(), "The batch") instanceof Map<?, ?> body)
        || !(body.get("requests") instanceof List<?> requests)) {
      throw badRequest("A JSON batch needs the array 'requests'");
    }
    for (Object item : requests) {
      if (!(item instanceof Map<?, ?> request)
          || !(request.get("id") instanceof String id
              && request.get("method") instanceof String method
              && request.get("url") instanceof String url)) {
        throw badRequest("Each request of a JSON batch needs id, method and url");
      }
      Map<String, String> headers = new HashMap<>();
      if (request.get("headers") instanceof Map<?, ?> given) {
        given.forEach((name, value) -> headers.put(String.valueOf(name), String.valueOf(value)));
      }
      byte[] content =
          request.get("body") == null ? new byte[0] : Json.writeBytes(request.get("body"));
      Part part =
          new Part(new ODataRequest(method, url, headers, content, batch.serviceRoot()), id);
      dependencies.put(part, request.get("dependsOn") instanceof List<?> ids ? ids : List.of());
      String name = request.get("atomicityGroup") instanceof String group ? group : null;
      if (name == null
          || groups.isEmpty()
          || !name.equals(groups.get(groups.size() - 1).changeSet())) {
        groups.add(new Group(name, new ArrayList<>()));
      }
      groups.get(groups.size() - 1).parts().add(part);
    }
  }

  @Override
  public List<Group> groups() {
    return groups;
  }

  @Override
  public ODataResponse run(Runner runner) {
    Set<@Nullable Object> failed = new HashSet<>();
    List<Supplier<Object>> responses = new ArrayList<>();
    ODataResponse dependent = Messages.error(
        dialect, new ODataException(424, "A request that this one depends on has failed"), null);
    for (Group group : groups) {
      boolean blocked = group.parts().stream()
          .flatMap(part -> requireNonNull(dependencies.get(part)).stream())
          .anyMatch(failed::contains);
      Map<@Nullable String, ODataResponse> answers = new HashMap<>();
      if (!blocked) {
        runner
            .run(group.parts())
            .forEach(answer -> answers.put(answer.contentId(), answer.response()));
      }
      for (Part part : group.parts()) {
        ODataResponse response = answers.getOrDefault(part.contentId(), dependent);
        if (response.failed()) {
          failed.addAll(Arrays.asList(part.contentId(), group.changeSet()));
        }
        responses.add(() -> write(part, group, response));
      }
    }
    Iterable<Object> oneByOne = () -> responses.stream().map(Supplier::get).iterator();
    return Answers.bytes(
        "application/json;charset=utf-8", Json.writeBytes(Map.of("responses", oneByOne)));
  }

  private static Map<String, @Nullable Object> write(
      Part part, Group group, ODataResponse response) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("id", part.contentId());
    if (group.changeSet() != null) {
      json.put("atomicityGroup", group.changeSet());
    }
    json.put("status", response.status());
    Map<String, String> headers = new TreeMap<>();
    response.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    json.put("headers", headers);
    String type = headers.getOrDefault("content-type", "");
    if (response.body().length > 0 && type.matches("application/json(;.*)?")) {
      json.put("body", new Json.Raw(response.text()));
    } else if (response.body().length > 0) {
      json.put(
          "body",
          type.startsWith("text/")
              ? response.text()
              : Base64.getUrlEncoder().encodeToString(response.body()));
    }
    return json;
  }
}
