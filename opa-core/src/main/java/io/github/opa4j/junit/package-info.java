/** Gives JUnit Jupiter tests an {@link io.github.opa4j.Opa} session. */
@NullMarked
package io.github.opa4j.junit;

import org.jspecify.annotations.NullMarked;
