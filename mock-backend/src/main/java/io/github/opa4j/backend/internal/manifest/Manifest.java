package io.github.opa4j.backend.internal.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.opa4j.backend.internal.data.JsonFiles;
import io.github.opa4j.backend.internal.data.Texts;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.json.Node;
import io.github.opa4j.support.app.Components;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a component says about itself: in manifest.json, in its bundle or inline in its code. */
record Manifest(@Nullable String component, Node dataSources, Node models) {
  private static final JsonFactory JAVASCRIPT = JsonFactory.builder()
      .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
      .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
      .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
      .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
      .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
      .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
      .build();

  static Manifest read(Path folder) {
    String bundle = text(folder.resolve(Components.BUNDLE));
    String code = code(folder, "Component") + bundle;
    Path file = folder.resolve(Components.MANIFEST);
    Node manifest = Files.isRegularFile(file) ? new Node(JsonFiles.read(file)) : bundled(bundle);
    Optional<String> component = Components.extendedIn(code)
        .or(() -> manifest.at("sap.app", "id").text())
        .or(() -> Components.nameIn(code));
    // The file beside an inline manifest may be a web app manifest.
    return manifest.at("sap.app").value() == null
        ? new Manifest(
            component.orElse(null), literal(code, "dataSources"), literal(code, "models"))
        : new Manifest(
            component.orElse(null),
            manifest.at("sap.app", "dataSources"),
            manifest.at("sap.ui5", "models"));
  }

  /** The source of a module, in TypeScript or JavaScript. */
  static String code(Path folder, String module) {
    return text(folder.resolve(module + ".ts")) + text(folder.resolve(module + ".js"));
  }

  static String text(Path file) {
    return Files.isRegularFile(file) ? Texts.read(file) : "";
  }

  private static Node bundled(String bundle) {
    try {
      return new Node(literal(bundle, "/manifest\\.json").text().map(Json::read).orElse(null));
    } catch (IllegalArgumentException e) {
      return new Node(null);
    }
  }

  /** The first value of a property in JavaScript code that is a plain literal. */
  private static Node literal(String code, String property) {
    Matcher found = Pattern.compile(property + "[\"']?\\s*:\\s*(?=[{\"'])").matcher(code);
    while (found.find()) {
      String rest = code.substring(found.end()).replace(":!0", ":true").replace(":!1", ":false");
      StringWriter json = new StringWriter();
      try (JsonParser in = JAVASCRIPT.createParser(rest);
          JsonGenerator out = JAVASCRIPT.createGenerator(json)) {
        in.nextToken();
        out.copyCurrentStructure(in);
        out.flush();
        return new Node(Json.read(json.toString()));
      } catch (IOException | IllegalArgumentException computed) {
        // Only running the code would tell; the next occurrence may be a literal.
      }
    }
    return new Node(null);
  }
}
