/** Gathers what explains a failure, and words it. */
@NullMarked
package io.github.opa4j.internal.failure;

import org.jspecify.annotations.NullMarked;
