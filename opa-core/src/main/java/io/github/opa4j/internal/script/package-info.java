/** Reads JavaScript from the class path and links it, so that the build needs no bundler. Not API. */
@NullMarked
package io.github.opa4j.internal.script;

import org.jspecify.annotations.NullMarked;
