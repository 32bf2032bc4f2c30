/** What several families of controls share. Nothing below it is part of the public API. */
@NullMarked
package io.github.opa4j.controls.internal;

import org.jspecify.annotations.NullMarked;
