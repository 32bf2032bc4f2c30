package io.github.opa4j.reports.internal.scripts;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.internal.model.ScriptFile;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The JavaScript coverage that one process has gathered. Thread-safe. */
public final class Tally {
  private static final int MOST_NOTES = 20;

  private final Map<String, Path> webRootsByOrigin = new ConcurrentHashMap<>();
  private final Map<Optional<Path>, MeasuredApp> apps = new ConcurrentHashMap<>();
  private final Map<String, ScriptFile> files = new TreeMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Settings settings;

  /** Learns which folder a mock backend serves. */
  public void served(String url, Path webRoot) {
    webRootsByOrigin.put(Profiler.originOf(url), webRoot.toAbsolutePath().normalize());
  }

  boolean isServed(String origin) {
    return webRootsByOrigin.containsKey(origin);
  }

  synchronized void measuring(Settings inForce) {
    settings = inForce;
  }

  /** A page of no backend's belongs to the app that the settings name. */
  MeasuredApp appAt(String origin, Settings inForce) {
    Optional<Path> webRoot = Optional.ofNullable(webRootsByOrigin.get(origin))
        .or(() ->
            AppSources.webRootIn(inForce).map(root -> root.toAbsolutePath().normalize()));
    return apps.computeIfAbsent(
        webRoot, root -> new MeasuredApp(new AppSources(root, inForce), this));
  }

  synchronized void add(List<ScriptFile> more) {
    more.forEach(file -> files.merge(file.path(), file, ScriptFile::plus));
  }

  synchronized void note(String text) {
    if (notes.size() < MOST_NOTES) {
      notes.add(text);
    }
  }

  /** Returns nothing if no test has asked for coverage. */
  public synchronized Optional<Scripts> result() {
    if (files.isEmpty() && notes.isEmpty()) {
      notes.add("There is no JavaScript coverage: no page has run a script of the app's own.");
    }
    return Optional.ofNullable(settings)
        .map(inForce -> new Scripts(
            List.copyOf(files.values()),
            List.copyOf(notes),
            CoverageKeys.MINIMUM.givenIn(inForce::get).orElse(Map.of()),
            List.of(Keys.SHARD.in(inForce::get).toString())));
  }
}
