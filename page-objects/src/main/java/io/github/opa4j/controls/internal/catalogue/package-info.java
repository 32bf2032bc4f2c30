/** The entries for the typed controls of {@code io.github.opa4j.controls}. */
@NullMarked
package io.github.opa4j.controls.internal.catalogue;

import org.jspecify.annotations.NullMarked;
