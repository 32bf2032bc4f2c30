/** Runs an app's own QUnit and OPA5 suites on the JUnit Platform. */
@NullMarked
package io.github.opa4j.features.qunit;

import org.jspecify.annotations.NullMarked;
