/** Finds its way in an app's project. This is opa4j's own plumbing, and no promise to its users. */
@NullMarked
package io.github.opa4j.support.app;

import org.jspecify.annotations.NullMarked;
