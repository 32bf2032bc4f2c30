/** Runs scenarios again when files are saved. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.watch;

import org.jspecify.annotations.NullMarked;
