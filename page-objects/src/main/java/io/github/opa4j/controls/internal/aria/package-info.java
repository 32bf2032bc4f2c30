/** Web components, plain HTML and unlisted controls, worked through their roles and states. */
@NullMarked
package io.github.opa4j.controls.internal.aria;

import org.jspecify.annotations.NullMarked;
