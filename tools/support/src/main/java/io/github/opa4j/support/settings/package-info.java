/** Typed settings and their layers. This is opa4j's own plumbing, and no promise to its users. */
@NullMarked
package io.github.opa4j.support.settings;

import org.jspecify.annotations.NullMarked;
