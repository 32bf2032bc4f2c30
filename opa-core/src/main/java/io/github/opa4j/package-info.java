/** Finds UI5 controls in a real browser, waits for them, acts on them and asserts. */
@NullMarked
package io.github.opa4j;

import org.jspecify.annotations.NullMarked;
