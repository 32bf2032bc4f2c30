/** What differs between the versions of Cucumber and JUnit. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.versions;

import org.jspecify.annotations.NullMarked;
