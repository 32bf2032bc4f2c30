/** Turns results into the files and texts that people and CI servers read. */
@NullMarked
package io.github.opa4j.reports.internal.render;

import org.jspecify.annotations.NullMarked;
