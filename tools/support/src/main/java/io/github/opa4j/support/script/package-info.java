/** Links ES modules from the class path into one script. */
@NullMarked
package io.github.opa4j.support.script;

import org.jspecify.annotations.NullMarked;
