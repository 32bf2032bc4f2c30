/** Leaves the page to a person, if there is one. Not part of the public API. */
@NullMarked
package io.github.opa4j.internal.pause;

import org.jspecify.annotations.NullMarked;
