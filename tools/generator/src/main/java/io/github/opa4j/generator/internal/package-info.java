/** Writes page objects from XML views, for {@code opa pages} and the Maven goal. Not an API. */
@NullMarked
package io.github.opa4j.generator.internal;

import org.jspecify.annotations.NullMarked;
