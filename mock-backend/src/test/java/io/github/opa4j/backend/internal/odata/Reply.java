package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.internal.odata.json.Json;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A response, with ways into it that hide the dialects' wrappers. */
record Reply(ODataResponse response) {
  int status() {
    return response.status();
  }

  String header(String name) {
    return response.headers().get(name);
  }

  /** The body, with backticks for double quotes. */
  String text() {
    return response.text().replace('"', '`');
  }

  Reply expect(int status) {
    assertThat(status()).as(response.text()).isEqualTo(status);
    return this;
  }

  /** The value at a path such as {@code Items/Product}; through a list, that of each item. */
  Object at(String path) {
    assertThat(status()).as(response.text()).isLessThan(300);
    Map<?, ?> body = (Map<?, ?>) Json.read(response.body());
    Object content = body.containsKey("d")
        ? body.get("d")
        : body.get("value") instanceof List<?> items ? items : body;
    return at(content, path.isEmpty() ? List.of() : List.of(path.split("/", -1)));
  }

  /** As {@link #at}, as text: {@code [1, 2]}. */
  String show(String path) {
    return String.valueOf(at(path));
  }

  /** The status and the leading message of an error. */
  String error() {
    assertThat(status()).as(response.text()).isGreaterThanOrEqualTo(400);
    Object message = at(Json.read(response.body()), List.of("error", "message"));
    return status() + " " + (message instanceof Map<?, ?> v2 ? v2.get("value") : message);
  }

  /** The status of each response in a batch. */
  List<Integer> statuses() {
    return Pattern.compile("\r\nHTTP/1.1 (\\d+) ")
        .matcher(response.text())
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  private static Object at(Object json, List<String> path) {
    if (json instanceof Map<?, ?> map && map.containsKey("results")) {
      return at(map.get("results"), path);
    } else if (json instanceof List<?> items) {
      return items.stream().map(item -> at(item, path)).toList();
    } else if (path.isEmpty() || json == null) {
      return json;
    }
    Map<?, ?> map = (Map<?, ?>) json;
    assertThat(map.containsKey(path.get(0))).as("%s in %s", path.get(0), map).isTrue();
    return at(map.get(path.get(0)), path.subList(1, path.size()));
  }
}
