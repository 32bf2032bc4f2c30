/** JSON as text, as plain maps and lists, and as records. */
@NullMarked
package io.github.opa4j.reports.internal.json;

import org.jspecify.annotations.NullMarked;
