/** Sliders, ratings and step inputs. */
@NullMarked
package io.github.opa4j.controls.internal.number;

import org.jspecify.annotations.NullMarked;
