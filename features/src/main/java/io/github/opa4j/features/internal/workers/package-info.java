/** How many scenarios run at a time, and which start first. */
@NullMarked
package io.github.opa4j.features.internal.workers;

import org.jspecify.annotations.NullMarked;
