/** Real pointer and key input, and files. */
@NullMarked
package io.github.opa4j.internal.input;

import org.jspecify.annotations.NullMarked;
