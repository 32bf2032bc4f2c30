/** Lends backends to a run's tests. It is for opa4j's own artifacts, and no promise to its users. */
@NullMarked
package io.github.opa4j.backend.pool;

import org.jspecify.annotations.NullMarked;
