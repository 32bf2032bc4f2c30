package io.github.opa4j.backend.internal.files;

import java.util.Optional;

/** Files by their relative path. */
interface FileTree extends AutoCloseable {

  Optional<byte[]> read(String path);

  @Override
  default void close() {}
}
