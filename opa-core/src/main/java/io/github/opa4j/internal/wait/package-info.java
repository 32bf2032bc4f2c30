/** Steps, their deadline, and waiting within it. */
@NullMarked
package io.github.opa4j.internal.wait;

import org.jspecify.annotations.NullMarked;
