/** Follows Cucumber. Only Cucumber loads these classes. */
@NullMarked
package io.github.opa4j.reports.internal.cucumber;

import org.jspecify.annotations.NullMarked;
