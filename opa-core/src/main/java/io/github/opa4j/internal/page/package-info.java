/** The page in the browser: opening it, reaching it, its journal, and leaving it. */
@NullMarked
package io.github.opa4j.internal.page;

import org.jspecify.annotations.NullMarked;
