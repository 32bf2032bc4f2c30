package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.server.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The changes that make an app's HTML page run without a network. */
public final class Pages {
  /** The path of the script that pages get. */
  public static final String SCRIPT = Site.OWN_PATH + "page.js";

  private static final String CDN =
      "(?:(?:sdk\\.|www\\.)?openui5\\.org|(?:sapui5\\.)?ui5\\.sap\\.com"
          + "|(?:sap|open)ui5[\\w.-]*\\.(?:ondemand\\.com|sapcloud\\.cn|cloud\\.sap))(?::443)?"
          + "(?:/[\\w.-]+){0,2}?/";
  private static final Pattern TAG = Pattern.compile("(?i)<(?:script|link)\\b[^>]*>");
  private static final Pattern INTEGRITY =
      Pattern.compile("(?i)\\sintegrity\\s*=\\s*(\"[^\"]*\"|'[^']*')");
  private static final Pattern COMMENT_OR_SCRIPT = Pattern.compile("(?is)<!--.*?-->|<script\\b");

  private final String scriptTag;
  private final Pattern cdnRoot;

  /**
   * Adapts the pages of one app.
   *
   * @param redirects external URLs, each with the local path that stands in for it
   * @param inPageMock whether a mock server inside the page may answer
   * @param hasServices whether there is a service in whose place it could
   * @param ui5Address the server that UI5 comes from, which counts as a CDN
   */
  public Pages(
      Map<String, String> redirects,
      boolean inPageMock,
      boolean hasServices,
      Optional<String> ui5Address) {
    String own = ui5Address
        .map(url -> "|" + Pattern.quote(url.replaceFirst("^https?://", "")))
        .orElse("");
    cdnRoot =
        Pattern.compile("(?i)(?:https?:)?//(?:" + CDN + own + ")(?=(?:test-)?resources[/\"'])");
    String settings = Json.writeAscii(Map.of("redirects", redirects, "inPageMock", inPageMock));
    scriptTag = redirects.isEmpty() && inPageMock && !hasServices
        ? ""
        : "<script src=\"" + SCRIPT + "\" data-settings=\"" + escape(settings) + "\"></script>";
  }

  /** The file at {@link #SCRIPT}. */
  public static Asset script() {
    try (InputStream in = Pages.class.getResourceAsStream("page.js")) {
      return MediaTypes.asset(SCRIPT, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isPage(String path) {
    return path.endsWith(".html") || path.endsWith(".htm");
  }

  /** Text for an attribute in double quotes. */
  static String escape(String text) {
    return text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
  }

  /** Points references to a public UI5 CDN at a local path, and adds our script if it has work. */
  byte[] localise(byte[] page, String ui5Root) {
    // Latin-1 maps bytes to characters and back, whatever the page's real encoding.
    String html = new String(page, StandardCharsets.ISO_8859_1);
    html = TAG.matcher(html).replaceAll(tag -> Matcher.quoteReplacement(unpinned(tag.group())));
    return withScript(cdnRoot.matcher(html).replaceAll(ui5Root))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private String withScript(String html) {
    return COMMENT_OR_SCRIPT
        .matcher(html)
        .results()
        .filter(found -> !found.group().startsWith("<!--"))
        .findFirst()
        .map(first -> html.substring(0, first.start()) + scriptTag + html.substring(first.start()))
        .orElse(html);
  }

  /** The hash of the CDN's file would not fit another version's. */
  private String unpinned(String tag) {
    return cdnRoot.matcher(tag).find() ? INTEGRITY.matcher(tag).replaceAll("") : tag;
  }
}
