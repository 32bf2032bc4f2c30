import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Sends requests to one service, one at a time, and keeps their times. */
final class Client {
  private static final Pattern ID = Pattern.compile("\"ID\":(\\d+)");
  private static final Pattern COUNT = Pattern.compile("\"@odata.count\":\"?(\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Double> millis = new ArrayList<>();
  private final String root;

  Client(String root) {
    this.root = root;
  }

  String send(String method, String path, String json) throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(root + path)).timeout(Duration.ofSeconds(30));
    if (!method.equals("GET")) {
      request
          .header("Content-Type", "application/json")
          .method(method, HttpRequest.BodyPublishers.ofString(json));
    }
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() >= 300) {
      throw new IOException(
          method + " " + path + " gave " + response.statusCode() + ": " + response.body());
    }
    return response.body();
  }

  /** The count and the keys of a page. */
  List<String> timePage(int round) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String body = send("GET", Catalog.page(round), "");
    millis.add((System.nanoTime() - start) / 1e6);
    List<String> found = new ArrayList<>();
    for (Pattern pattern : List.of(COUNT, ID)) {
      pattern.matcher(body).results().forEach(result -> found.add(result.group(1)));
    }
    if (found.size() != 21) {
      throw new IOException("Not a counted page of 20 rows: " + body);
    }
    return found;
  }

  double firstMillis() {
    return millis.get(0);
  }

  double medianMillis(int warmUpRounds) {
    List<Double> sorted = millis.stream().skip(warmUpRounds).sorted().toList();
    return sorted.get(sorted.size() / 2);
  }
}
