package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A batch in the multipart format. */
final class MultipartBatch implements Batch {
  private static final Pattern REQUEST_LINE = Pattern.compile("([A-Za-z]+) (.*) HTTP/\\d\\.\\d");
  private static final Map<Integer, String> REASONS = Map.of(
      200,
      "OK",
      201,
      "Created",
      204,
      "No Content",
      304,
      "Not Modified",
      400,
      "Bad Request",
      403,
      "Forbidden",
      404,
      "Not Found",
      412,
      "Precondition Failed",
      500,
      "Internal Server Error",
      501,
      "Not Implemented");

  private final ODataRequest request;
  private final Dialect dialect;
  private final List<Group> groups = new ArrayList<>();

  MultipartBatch(ODataRequest request, Dialect dialect) {
    this.request = request;
    this.dialect = dialect;
    for (Mime part : new Mime(request.headers(), new String(request.body(), ISO_8859_1)).parts()) {
      groups.add(
          part.isMultipart()
              ? new Group("changeset", part.parts().stream().map(this::change).toList())
              : new Group(null, List.of(operation(part))));
    }
  }

  @Override
  public List<Group> groups() {
    return groups;
  }

  @Override
  public ODataResponse run(Runner runner) {
    boolean asked = request
        .headers()
        .getOrDefault("Prefer", "")
        .matches("(?is).*continue-on-error(?!\\s*=\\s*false).*");
    boolean always = dialect.has(Trait.CONTINUES_ON_ERROR);
    String boundary = "batch_" + UUID.randomUUID();
    MimeWriter out = new MimeWriter();
    for (Group group : groups) {
      List<Part.Answer> answers = runner.run(group.parts());

      boolean failed = answers.stream().anyMatch(answer -> answer.response().failed());
      out.line("--" + boundary);
      if (failed || group.changeSet() == null) {
        write(out, answers.get(0));
      } else {
        String inner = "changeset_" + UUID.randomUUID();
        out.headers(MimeWriter.multipart(inner));
        answers.forEach(answer -> write(out.line("--" + inner), answer));
        out.line("--" + inner + "--").line("");
      }
      if (failed && !always && !asked) {
        break;
      }
    }
    ODataResponse response = new ODataResponse(
        dialect.batchStatus(),
        MimeWriter.multipart(boundary),
        out.line("--" + boundary + "--").toBytes());
    return asked && !always
        ? response.with("Preference-Applied", "odata.continue-on-error")
        : response;
  }

  private Part change(Mime mime) {
    Part part = operation(mime);
    if (Planner.isRead(Planner.methodOf(part.request()))) {
      throw badRequest(
          "A change set cannot hold the read of " + Errors.quote(part.request().url()));
    }
    return part;
  }

  private Part operation(Mime mime) {
    String text = mime.body().stripLeading();
    int end = text.indexOf('\n');
    String first =
        new String((end < 0 ? text : text.substring(0, end)).getBytes(ISO_8859_1), UTF_8).strip();
    Matcher line = REQUEST_LINE.matcher(first);
    if (!line.matches()) {
      throw badRequest(
          "A part of the batch starts with " + Errors.quote(first) + ", not with a request line");
    }
    Mime http = Mime.parse(end < 0 ? "" : text.substring(end + 1));
    return new Part(
        new ODataRequest(
            line.group(1),
            line.group(2).strip(),
            http.headers(),
            http.body().getBytes(ISO_8859_1),
            request.serviceRoot()),
        mime.headers().getOrDefault("Content-ID", http.headers().get("Content-ID")));
  }

  private static void write(MimeWriter out, Part.Answer answer) {
    ODataResponse response = answer.response();
    Map<String, String> mime = new LinkedHashMap<>();
    mime.put("Content-Type", "application/http");
    mime.put("Content-Transfer-Encoding", "binary");
    if (answer.contentId() != null) {
      mime.put("Content-ID", answer.contentId());
    }
    Map<String, String> headers = response
        .with("Content-Length", Integer.toString(response.body().length))
        .headers();
    String status = "HTTP/1.1 " + response.status() + " "
        + REASONS.getOrDefault(response.status(), response.failed() ? "Error" : "OK");
    out.headers(mime).line(status).headers(headers).bytes(response.body()).line("");
  }
}
