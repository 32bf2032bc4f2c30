/** Helps to word messages. Not part of the public API. */
@NullMarked
package io.github.opa4j.internal.text;

import org.jspecify.annotations.NullMarked;
