/** Finds an app's QUnit pages, deals their modules out to browsers, and gathers the verdicts. */
@NullMarked
package io.github.opa4j.features.internal.qunit;

import org.jspecify.annotations.NullMarked;
