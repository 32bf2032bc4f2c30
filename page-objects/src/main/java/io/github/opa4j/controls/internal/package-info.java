/** The built-in field adapters and what they share. Not part of the public API. */
@NullMarked
package io.github.opa4j.controls.internal;

import org.jspecify.annotations.NullMarked;
