/** Starts and pools backends. Not API. */
@NullMarked
package io.github.opa4j.backend.internal;

import org.jspecify.annotations.NullMarked;
