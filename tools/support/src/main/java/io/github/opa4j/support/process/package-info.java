/** The operating system: its variables, its programs, and processes that end with this one. */
@NullMarked
package io.github.opa4j.support.process;

import org.jspecify.annotations.NullMarked;
