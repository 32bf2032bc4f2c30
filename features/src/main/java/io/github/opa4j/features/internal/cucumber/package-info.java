/** Joins the built-in steps and the journey to Cucumber. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.cucumber;

import org.jspecify.annotations.NullMarked;
