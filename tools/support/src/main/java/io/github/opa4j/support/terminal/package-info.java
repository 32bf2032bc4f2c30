/** Who is at the process, and what they type. */
@NullMarked
package io.github.opa4j.support.terminal;

import org.jspecify.annotations.NullMarked;
