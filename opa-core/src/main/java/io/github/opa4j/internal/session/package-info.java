/** Puts the other parts together for one person at one browser. */
@NullMarked
package io.github.opa4j.internal.session;

import org.jspecify.annotations.NullMarked;
