/** Gives TestNG tests an {@link io.github.opa4j.Opa} session, a backend and the report. */
@NullMarked
package io.github.opa4j.testng;

import org.jspecify.annotations.NullMarked;
