/** Lists of files that a person adds to. */
@NullMarked
package io.github.opa4j.controls.upload;

import org.jspecify.annotations.NullMarked;
