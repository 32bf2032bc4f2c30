/** Reads, compares and words text. This is opa4j's own plumbing, and no promise to its users. */
@NullMarked
package io.github.opa4j.support.text;

import org.jspecify.annotations.NullMarked;
