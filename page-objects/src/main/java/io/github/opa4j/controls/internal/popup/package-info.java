/** Dialogs, popovers and messages. */
@NullMarked
package io.github.opa4j.controls.internal.popup;

import org.jspecify.annotations.NullMarked;
