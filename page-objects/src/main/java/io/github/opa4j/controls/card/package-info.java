/** Cards of {@code sap.f}, and integration cards. */
@NullMarked
package io.github.opa4j.controls.card;

import org.jspecify.annotations.NullMarked;
