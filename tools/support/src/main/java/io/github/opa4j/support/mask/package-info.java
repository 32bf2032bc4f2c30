/** Keeps passwords and tokens out of messages and reports. */
@NullMarked
package io.github.opa4j.support.mask;

import org.jspecify.annotations.NullMarked;
