/** Saves a real OData service as files that the mock backend serves. */
@NullMarked
package io.github.opa4j.backend.capture;

import org.jspecify.annotations.NullMarked;
