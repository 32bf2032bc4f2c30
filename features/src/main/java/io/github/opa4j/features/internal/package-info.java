/** Runs features and lists steps for the command line. Not an API. */
@NullMarked
package io.github.opa4j.features.internal;

import org.jspecify.annotations.NullMarked;
