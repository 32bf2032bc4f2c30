/** Scenarios side by side under Maven. */
@NullMarked
package io.github.opa4j.features.parallel;

import org.jspecify.annotations.NullMarked;
