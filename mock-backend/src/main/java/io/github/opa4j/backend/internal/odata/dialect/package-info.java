/** All that differs between OData V2 and V4, behind {@code Dialect}. */
@NullMarked
package io.github.opa4j.backend.internal.odata.dialect;

import org.jspecify.annotations.NullMarked;
