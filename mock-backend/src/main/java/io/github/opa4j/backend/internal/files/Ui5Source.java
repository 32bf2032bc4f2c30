package io.github.opa4j.backend.internal.files;

import io.github.opa4j.support.settings.ServerAddress;
import java.nio.file.Path;

/** Where a UI5 comes from. */
public sealed interface Ui5Source {

  /** A folder or a jar. */
  record Local(Path path) implements Ui5Source {}

  /** A server, whose files are kept in the folder {@code cache}. */
  record Remote(ServerAddress address, Path cache, boolean refresh) implements Ui5Source {}
}
