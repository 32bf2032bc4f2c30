package io.github.opa4j.backend.internal.fetch;

import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.support.settings.ServerAddress;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a server has UI5, however a team has written that.
 *
 * @param base ends in a slash, and is the parent of {@code resources} if the address names that
 * @param roots where below it UI5's files may be
 */
record Ui5Address(String base, List<String> roots, String query) {
  static final String RESOURCES = "resources/";

  private static final Pattern VERSION =
      Pattern.compile("(?<![\\d.])\\d+\\.\\d+\\.\\d+(?!\\d|-SNAPSHOT)");

  /** Servers read other characters, such as ; and %, in ways of their own. */
  private static final Pattern PLAIN_PATH =
      Pattern.compile("(?!(.*/)?[. ]+(/|$))(?!/|.*//)[\\p{L}\\w.@$+~,() /-]{1,500}(?<!/)");

  static Ui5Address of(ServerAddress address) {
    URI uri = address.uri();
    String folder = address
        .toString()
        .replaceFirst("(/sap-ui-cachebuster)?/sap-ui-core[\\w-]*\\.js$", "")
        .replaceFirst("/*$", "/");
    boolean inResources = folder.endsWith("/" + RESOURCES) && !folder.endsWith("//" + RESOURCES);
    return new Ui5Address(
        inResources ? folder.substring(0, folder.length() - RESOURCES.length()) : folder,
        inResources ? List.of(RESOURCES) : List.of(RESOURCES, ""),
        uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
  }

  /** Says whether its path has a whole version, so that its files never change. */
  boolean isVersioned() {
    return VERSION.matcher(URI.create(base).getRawPath()).find();
  }

  /** Says whether a path stays below the address on any server. */
  static boolean isPlain(String path) {
    return PLAIN_PATH.matcher(path).matches();
  }

  URI resolve(String path) {
    return URI.create(base
        + Stream.of(path.split("/", -1)).map(Percent::encode).collect(Collectors.joining("/"))
        + query);
  }

  /** Returns a name for its cache that a person can recognise. */
  String folderName() {
    String readable = base.replaceFirst("^https?://", "").replaceAll("[^A-Za-z0-9.]+", "-");
    return readable.substring(0, Math.min(readable.length(), 50)) + Shelf.hash(base + query);
  }
}
