/** Follows a TestNG run. */
@NullMarked
package io.github.opa4j.testng.internal;

import org.jspecify.annotations.NullMarked;
