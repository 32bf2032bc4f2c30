/** The {@code opa} command. Each subcommand is one class, listed in {@code Main}. */
@NullMarked
package io.github.opa4j.cli;

import org.jspecify.annotations.NullMarked;
