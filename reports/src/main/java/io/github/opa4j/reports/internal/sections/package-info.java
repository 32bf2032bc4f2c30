/** The built-in sections of a scenario's report. */
@NullMarked
package io.github.opa4j.reports.internal.sections;

import org.jspecify.annotations.NullMarked;
