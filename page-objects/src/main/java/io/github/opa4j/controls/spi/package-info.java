/** The catalogue of control types, and what a family of controls is built with. */
@NullMarked
package io.github.opa4j.controls.spi;

import org.jspecify.annotations.NullMarked;
