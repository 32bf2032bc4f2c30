/** Turns settings into a running app. It is for opa4j's own artifacts, and no promise to its users. */
@NullMarked
package io.github.opa4j.features.runner;

import org.jspecify.annotations.NullMarked;
