/** The prompt at which steps are tried. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.prompt;

import org.jspecify.annotations.NullMarked;
