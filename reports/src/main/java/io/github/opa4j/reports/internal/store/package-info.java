/** A report folder, and the results in it. */
@NullMarked
package io.github.opa4j.reports.internal.store;

import org.jspecify.annotations.NullMarked;
