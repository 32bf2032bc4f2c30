package io.github.opa4j.features.runner;

/** Resolves what a feature writes after "open at". {@code URI} would refuse a hash with spaces. */
final class Addresses {
  private Addresses() {}

  static String resolve(String startPage, String path, boolean fromRoot) {
    if (path.matches("(?is)https?://.*")) {
      return path;
    }
    String unhashed = startPage.replaceFirst("(?s)#.*", "");
    if (path.isEmpty() || path.startsWith("#")) {
      return unhashed + path;
    }
    if (path.startsWith("?")) {
      return unhashed + (unhashed.contains("?") ? "&" + path.substring(1) : path);
    }
    String page = unhashed.replaceFirst("(?s)\\?.*", "");
    String origin = page.replaceFirst("(?s)(://[^/]*).*", "$1");
    if (path.startsWith("/")) {
      return origin + path;
    }
    String folder = page.substring(0, Math.max(origin.length(), page.lastIndexOf('/')));
    return (fromRoot ? origin : folder) + "/" + path;
  }
}
