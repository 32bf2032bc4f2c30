/** Which tests belong to a run. Not API. */
@NullMarked
package io.github.opa4j.internal.runs;

import org.jspecify.annotations.NullMarked;
