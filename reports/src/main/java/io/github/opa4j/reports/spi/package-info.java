/** Adds to the report. */
@NullMarked
package io.github.opa4j.reports.spi;

import org.jspecify.annotations.NullMarked;
