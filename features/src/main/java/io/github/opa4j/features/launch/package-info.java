/** What the command line asks of features. It is for opa4j's own artifacts, and no promise to its users. */
@NullMarked
package io.github.opa4j.features.launch;

import org.jspecify.annotations.NullMarked;
