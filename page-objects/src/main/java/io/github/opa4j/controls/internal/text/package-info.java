/** Fields that take typed text, with their suggestions and tokens. */
@NullMarked
package io.github.opa4j.controls.internal.text;

import org.jspecify.annotations.NullMarked;
