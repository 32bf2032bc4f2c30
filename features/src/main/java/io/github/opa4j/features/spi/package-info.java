/** What a library of steps is built with. The built-in steps are one. */
@NullMarked
package io.github.opa4j.features.spi;

import org.jspecify.annotations.NullMarked;
