/** Calls to the page agent, and its answers. */
@NullMarked
package io.github.opa4j.internal.wire;

import org.jspecify.annotations.NullMarked;
