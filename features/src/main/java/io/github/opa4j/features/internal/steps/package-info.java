/** The built-in steps. Their wording is an API; these classes are not. */
@NullMarked
package io.github.opa4j.features.internal.steps;

import org.jspecify.annotations.NullMarked;
