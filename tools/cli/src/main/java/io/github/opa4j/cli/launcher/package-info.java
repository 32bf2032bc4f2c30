/**
 * What {@code opa} and {@code opa.cmd} do before the command line starts. A checkout compiles this
 * package without Maven, so it uses only the JDK, {@code Os} and {@code Programs}. What runs on
 * every start has no lambda and no stream, whose first use takes as long as all the rest.
 */
@NullMarked
package io.github.opa4j.cli.launcher;

import org.jspecify.annotations.NullMarked;
