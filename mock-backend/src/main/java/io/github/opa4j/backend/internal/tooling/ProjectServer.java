package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.TypeScriptFile;
import java.io.File;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** The development server that was started for an app. Thread-safe. */
public final class ProjectServer {
  private final Launch launch;
  private final Path sources;
  private final Duration timeout;
  private final ServerProcess process;

  ProjectServer(Launch launch, Path sources, Duration timeout) {
    this.launch = launch;
    this.sources = sources;
    this.timeout = timeout;
    Notices.log(
        Level.INFO,
        "Starting " + launch.title()
            + launch.config().map(ServeConfig::differences).orElse("."));
    process = ServerProcess.start(launch, timeout);
  }

  public URI address() {
    return process.address();
  }

  /** Says whether it is the user's command, which may have UI5 and proxies, or has only the app's files. */
  public boolean isUsersCommand() {
    return launch.config().isEmpty();
  }

  /** Returns the path under which it has a file of the app's sources, which need not exist. */
  public Optional<String> pathOf(Path file) {
    return Optional.of(file)
        .filter(each -> each.startsWith(sources))
        .map(each -> sources.relativize(each).toString().replace(File.separatorChar, '/'));
  }

  /** Asks for a file. If it does not answer, the status is 502. */
  public Answer get(String path) {
    try {
      return Answer.to(address(), path, timeout);
    } catch (IOException e) {
      return new Answer(502, e.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  /**
   * Returns a file of the app, if it has that.
   *
   * @throws BackendSetupException if it has an error for the file, or does not answer
   */
  public Optional<byte[]> read(String path) {
    Answer answer = get(path);
    if (answer.status() >= 500) {
      throw new BackendSetupException(
          answer.status() == 502 ? process.silence(answer.text()) : errorIn(answer, path));
    }
    return answer.status() == 200 ? Optional.of(answer.body()) : Optional.empty();
  }

  /** Says whether it makes the script at a path of TypeScript. */
  public boolean compiles(String path) {
    return typeScriptOf(path).isPresent();
  }

  /** A compiler tells of an error only when the file is asked for, and the page would just stay empty. */
  void compile(TypeScriptFile file) {
    if (read(file.script()).isEmpty() && file.script().equals("Component.js")) {
      throw new BackendSetupException(launch.title() + " does not compile TypeScript: it has no "
          + file.script() + " for " + file.file() + ". The project needs a tsconfig.json, and"
          + " ui5-tooling-transpile-middleware under server.customMiddleware in "
          + launch.config().map(config -> config.file().toString()).orElse("its ui5.yaml") + ".");
    }
  }

  private String errorIn(Answer answer, String path) {
    Optional<String> source = typeScriptOf(path);
    String said = process.output().about(source.orElse(path));
    return source
            .map(name -> sources.resolve(name) + " does not compile. " + launch.name() + " says:")
            .orElse(launch.title() + " answers " + answer.status() + " for " + path + ":")
        + (said.isEmpty() ? ServerOutput.shown(answer.text().lines().toList()) : said);
  }

  private Optional<String> typeScriptOf(String path) {
    return Stream.of(".ts", ".tsx")
        .filter(ending -> path.endsWith(".js"))
        .map(ending -> path.replaceFirst("^/+", "").replaceFirst("\\.js$", ending))
        .filter(name -> new File(sources.toFile(), name).isFile())
        .findFirst();
  }

  /** Says whether it still serves as a new one would. */
  boolean runsAs(Launch wanted) {
    return launch.equals(wanted) && process.isAlive();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void close() {
    process.close();
  }
}
