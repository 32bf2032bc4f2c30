/** Query options and expressions: parsing and evaluation. */
@NullMarked
package io.github.opa4j.backend.internal.odata.query;

import org.jspecify.annotations.NullMarked;
