/** Finds an app's OData services and their local files. Not API. */
@NullMarked
package io.github.opa4j.backend.internal.manifest;

import org.jspecify.annotations.NullMarked;
