/** Checks accessibility with axe-core. */
@NullMarked
package io.github.opa4j.internal.axe;

import org.jspecify.annotations.NullMarked;
