/** The OData V2 and V4 engine: requests in, responses out, with no HTTP server in it. */
@NullMarked
package io.github.opa4j.backend.internal.odata;

import org.jspecify.annotations.NullMarked;
