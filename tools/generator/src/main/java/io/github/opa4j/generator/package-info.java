/** Writes page classes. It is for opa4j's command line and plugin, and no promise to their users. */
@NullMarked
package io.github.opa4j.generator;

import org.jspecify.annotations.NullMarked;
