/** Writes what a person does in the app as steps. */
@NullMarked
package io.github.opa4j.features.internal.record;

import org.jspecify.annotations.NullMarked;
