/** The results of a run. These records are the stored format: see {@code docs/result-format.md}. */
@NullMarked
package io.github.opa4j.reports.internal.model;

import org.jspecify.annotations.NullMarked;
