/** Rows, their relations, and transactions over them. */
@NullMarked
package io.github.opa4j.backend.internal.odata.store;

import org.jspecify.annotations.NullMarked;
