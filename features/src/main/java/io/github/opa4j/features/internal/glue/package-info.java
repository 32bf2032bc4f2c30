/** Joins opa4j to Cucumber: a run's pools, a scenario's state and its hooks. Not an API. */
@NullMarked
package io.github.opa4j.features.internal.glue;

import org.jspecify.annotations.NullMarked;
