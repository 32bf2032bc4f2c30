/** Finds, starts, resets and ends browsers. Not part of the public API. */
@NullMarked
package io.github.opa4j.internal.browser;

import org.jspecify.annotations.NullMarked;
