/** Follows the JUnit Platform. */
@NullMarked
package io.github.opa4j.reports.internal.junit;

import org.jspecify.annotations.NullMarked;
