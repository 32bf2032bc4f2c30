/** Pages, panels, wizards and other controls that hold others or lead to them. */
@NullMarked
package io.github.opa4j.controls.internal.container;

import org.jspecify.annotations.NullMarked;
