/** What all fields share: finding them, reading them, and checking what input did. */
@NullMarked
package io.github.opa4j.controls.internal.field;

import org.jspecify.annotations.NullMarked;
