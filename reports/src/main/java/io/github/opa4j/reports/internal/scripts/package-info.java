/** Turns V8's counts into the coverage of an app's own source files. */
@NullMarked
package io.github.opa4j.reports.internal.scripts;

import org.jspecify.annotations.NullMarked;
