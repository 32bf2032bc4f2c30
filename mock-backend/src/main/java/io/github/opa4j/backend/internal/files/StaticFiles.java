package io.github.opa4j.backend.internal.files;

import com.github.tomakehurst.wiremock.http.Request;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.server.UrlPaths;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps paths to the files of an app folder and of UI5. */
public final class StaticFiles implements AppFiles {
  private static final Pattern CACHE_BUSTER =
      Pattern.compile("/(~[^/]*~\\w?|sap-ui-cachebuster)(?=/)");
  private static final Pattern PROJECT_PREFIX = Pattern.compile("(base/)?webapp/");
  private static final Pattern RESOURCES = Pattern.compile("/(test-)?resources/");

  /** What UI5 and browsers ask for on the off chance. */
  private static final Pattern PROBE =
      Pattern.compile(".*(\\.properties|\\.map|-preload\\.js(on)?|favicon\\.ico|-bundle\\.json"
          + "|sap-ui-cachebuster-info\\.json|resources/sap.*)");

  private final AppFolder app;
  private final @Nullable String namespace;
  private final StartPage start;
  private final Pages pages;
  private final Ui5Runtime ui5;
  private final boolean cacheUi5;

  /**
   * Serves an app on a UI5 version.
   *
   * @param component the name of the app's component, if it has one
   * @param cacheUi5 whether browsers may keep UI5's files without asking again
   */
  public StaticFiles(
      AppFolder app, @Nullable String component, Pages pages, Ui5Runtime ui5, boolean cacheUi5) {
    if (!app.hasOwnResources() && !ui5.has(Ui5Runtime.CORE)) {
      throw new BackendSetupException(
          "There is no UI5 to serve. Add the test dependency org.webjars:openui5, or set opa.ui5"
              + " to a folder, jar or address that holds sap-ui-core.js");
    }
    this.app = app;
    this.namespace = component == null ? null : component.replace('.', '/') + "/";
    this.start = new StartPage(app, component, ui5);
    this.pages = pages;
    this.ui5 = ui5;
    this.cacheUi5 = cacheUi5;
  }

  @Override
  public String startPage() {
    return start.path();
  }

  @Override
  public Optional<Asset> find(Request request) {
    String path = CACHE_BUSTER.matcher(UrlPaths.of(request)).replaceAll("");
    String file = path.replaceFirst("^/+", "") + (path.endsWith("/") ? "index.html" : "");
    return appFile(file)
        .or(() -> resource(path))
        .or(() -> fromProject(file))
        .or(() -> standIn(file));
  }

  /** Test suites that were written for Karma or Web IDE expect the project's folder at the root. */
  private Optional<Asset> fromProject(String path) {
    Matcher prefix = PROJECT_PREFIX.matcher(path);
    String file = prefix.lookingAt() ? path.substring(prefix.end()) : null;
    return file == null ? Optional.empty() : appFile(file).or(() -> standIn(file));
  }

  private Optional<Asset> appFile(String path) {
    return app.read(path)
        .or(() -> start.generated(path))
        .map(bytes ->
            MediaTypes.asset(path, Pages.isPage(path) ? pages.localise(bytes, "/") : bytes));
  }

  private Optional<Asset> resource(String path) {
    Matcher folder = RESOURCES.matcher(path);
    for (int from = 0; folder.find(from); from = folder.end() - 1) {
      String name = path.substring(folder.end());
      Optional<Asset> found = folder.group(1) != null
          ? inNamespace("test/", name).or(() -> ui5.findTestResource(name))
          : appFile("resources/" + name)
              .or(() -> inNamespace("", name))
              .or(() -> ui5.find(name).map(file -> cacheUi5 ? file.immutable() : file));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A page with no resource root for the app looks for it among UI5's files. */
  private Optional<Asset> inNamespace(String folder, String name) {
    return namespace != null && name.startsWith(namespace)
        ? appFile(folder + name.substring(namespace.length()))
        : Optional.empty();
  }

  private Optional<Asset> standIn(String path) {
    if (path.endsWith("Component-preload.js") && app.has(path.replace("-preload.js", ".js"))) {
      // An unbuilt app has no bundle. An empty one spares it an error in UI5's log.
      return Optional.of(MediaTypes.asset(path, new byte[0]));
    }
    return PROBE.matcher(path).matches()
        ? Optional.of(Asset.missing("Neither the app nor UI5 has " + path))
        : Optional.empty();
  }
}
