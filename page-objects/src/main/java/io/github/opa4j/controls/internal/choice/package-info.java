/** Fields that are on or off, or offer options. */
@NullMarked
package io.github.opa4j.controls.internal.choice;

import org.jspecify.annotations.NullMarked;
