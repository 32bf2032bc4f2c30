/** Reads a page's controls, views and routes. */
@NullMarked
package io.github.opa4j.reports.internal.page;

import org.jspecify.annotations.NullMarked;
