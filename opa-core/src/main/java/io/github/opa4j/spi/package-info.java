/** Where other modules and teams plug in, through {@link java.util.ServiceLoader}. */
@NullMarked
package io.github.opa4j.spi;

import org.jspecify.annotations.NullMarked;
