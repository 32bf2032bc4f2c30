/** The time that a session and its backend share. */
@NullMarked
package io.github.opa4j.support.time;

import org.jspecify.annotations.NullMarked;
