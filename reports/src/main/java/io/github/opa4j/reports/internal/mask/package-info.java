/** Keeps passwords, tokens and cookies out of all that is written. */
@NullMarked
package io.github.opa4j.reports.internal.mask;

import org.jspecify.annotations.NullMarked;
