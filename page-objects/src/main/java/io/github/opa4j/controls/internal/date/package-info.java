/** Date and time pickers. */
@NullMarked
package io.github.opa4j.controls.internal.date;

import org.jspecify.annotations.NullMarked;
