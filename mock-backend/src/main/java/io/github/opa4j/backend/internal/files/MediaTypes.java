package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.support.text.TextFiles;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;

/** The content type of a file. */
public final class MediaTypes {
  private MediaTypes() {}

  /** A file under the name that gives its type. */
  public static Asset asset(String path, byte[] content) {
    return Asset.revalidated(of(path, content), content);
  }

  private static String of(String path, byte[] content) {
    return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "js", "mjs" -> "text/javascript;charset=utf-8";
      case "css" -> "text/css;charset=utf-8";
      case "json", "map" -> "application/json";
      case "xml", "edmx", "library" -> "application/xml";
      case "html", "htm" -> TextFiles.isUtf8(content) ? "text/html;charset=utf-8" : "text/html";
      // Older UI5 projects keep their texts in Latin-1.
      case "properties", "txt", "csv" ->
        "text/plain;charset=" + (TextFiles.isUtf8(content) ? "utf-8" : "iso-8859-1");
      case "svg" -> "image/svg+xml";
      case "ico" -> "image/x-icon";
      case "woff2" -> "font/woff2";
      case "woff" -> "font/woff";
      case "ttf" -> "font/ttf";
      case "wasm" -> "application/wasm";
      default ->
        Objects.requireNonNullElse(
            URLConnection.guessContentTypeFromName(path), "application/octet-stream");
    };
  }
}
