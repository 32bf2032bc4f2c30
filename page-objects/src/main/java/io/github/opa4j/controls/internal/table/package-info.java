/** Tables, lists and trees. */
@NullMarked
package io.github.opa4j.controls.internal.table;

import org.jspecify.annotations.NullMarked;
