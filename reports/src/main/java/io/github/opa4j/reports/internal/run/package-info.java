/** Records the scenarios of a run, whichever framework runs them. */
@NullMarked
package io.github.opa4j.reports.internal.run;

import org.jspecify.annotations.NullMarked;
