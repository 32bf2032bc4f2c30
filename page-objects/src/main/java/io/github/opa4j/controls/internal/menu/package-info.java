/** Menus and action sheets. */
@NullMarked
package io.github.opa4j.controls.internal.menu;

import org.jspecify.annotations.NullMarked;
