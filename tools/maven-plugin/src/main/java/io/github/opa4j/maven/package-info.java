/** The Maven goal {@code opa:pages}. */
@NullMarked
package io.github.opa4j.maven;

import org.jspecify.annotations.NullMarked;
