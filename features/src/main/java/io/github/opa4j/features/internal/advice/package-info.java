/** Words failures for someone who writes steps, and mends the step. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.advice;

import org.jspecify.annotations.NullMarked;
