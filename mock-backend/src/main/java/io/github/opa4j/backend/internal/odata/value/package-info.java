/** Primitive OData values: their types, spellings and order. */
@NullMarked
package io.github.opa4j.backend.internal.odata.value;

import org.jspecify.annotations.NullMarked;
