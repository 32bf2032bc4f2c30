/** The errors that the engine answers with, and its limits. */
@NullMarked
package io.github.opa4j.backend.internal.odata.error;

import org.jspecify.annotations.NullMarked;
