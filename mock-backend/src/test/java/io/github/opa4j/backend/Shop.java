package io.github.opa4j.backend;

import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;

/** A client of the shop's V2 service. */
record Shop(MockBackend backend) {

  HttpResponse<String> get(String path) {
    return Http.get(backend.odata().url() + path, "Accept", "application/json");
  }

  HttpResponse<String> send(String method, String path, String json) {
    return Http.send(
        method,
        backend.odata().url() + path,
        json,
        "Content-Type",
        "application/json",
        "X-CSRF-Token",
        token());
  }

  CompletableFuture<HttpResponse<String>> batch(String... parts) {
    String body = "--b\r\n" + String.join("\r\n--b\r\n", parts) + "\r\n--b--\r\n";
    return Http.sendAsync(
        "POST",
        backend.odata().url() + "$batch?sap-client=1",
        body,
        "Content-Type",
        "multipart/mixed; boundary=b",
        "X-CSRF-Token",
        token());
  }

  static String part(String requestLine, String json) {
    return "Content-Type: application/http\r\nContent-Transfer-Encoding: binary\r\n\r\n"
        + requestLine
        + " HTTP/1.1\r\nAccept: application/json\r\nContent-Type: application/json\r\n\r\n" + json;
  }

  static String changeSet(String... parts) {
    return "Content-Type: multipart/mixed; boundary=c\r\n\r\n--c\r\n"
        + String.join("\r\n--c\r\n", parts) + "\r\n--c--";
  }

  String token() {
    return Http.header(
        Http.send("HEAD", backend.odata().url(), "", "X-CSRF-Token", "Fetch"), "X-CSRF-Token");
  }
}
