package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.support.time.SharedClock;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Talks to a service as an app does. In bodies, backticks stand for double quotes. */
final class Client {
  static final String ROOT = "http://localhost/odata/";

  final ODataService service;
  final SharedClock clock = new SharedClock();

  Client(ServiceDefinition definition) {
    this(definition, new Interceptor() {});
  }

  Client(ServiceDefinition definition, Interceptor interceptor) {
    service = new ODataService(definition, interceptor, new CsrfToken(), clock);
    service.requireCsrfToken(false);
  }

  Reply get(String url, String... headers) {
    return send("GET", url, "", headers);
  }

  Reply send(String method, String url, String body, String... headers) {
    Map<String, String> map = new HashMap<>();
    for (String header : headers) {
      map.put(
          header.substring(0, header.indexOf(':')),
          header.substring(header.indexOf(':') + 1).strip());
    }
    byte[] bytes = body.replace('`', '"').getBytes(UTF_8);
    return new Reply(service.handle(new ODataRequest(method, url, map, bytes, ROOT)));
  }

  Reply batch(String... parts) {
    return send(
        "POST", "$batch", multipart("b", parts), "Content-Type: multipart/mixed;boundary=b");
  }

  static String part(String requestLine, String body, String... headers) {
    return "Content-Type: application/http\r\nContent-Transfer-Encoding: binary\r\n\r\n"
        + requestLine + " HTTP/1.1\r\n"
        + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n"
        + body;
  }

  static String changeSet(String... parts) {
    return "Content-Type: multipart/mixed; boundary=c\r\n\r\n" + multipart("c", parts);
  }

  static String multipart(String boundary, String... parts) {
    return Stream.of(parts)
            .map(part -> "--" + boundary + "\r\n" + part + "\r\n")
            .collect(Collectors.joining())
        + "--" + boundary + "--\r\n";
  }
}
