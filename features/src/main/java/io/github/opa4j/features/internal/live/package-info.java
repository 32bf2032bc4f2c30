/** Runs steps one by one, outside Cucumber's runner. Not part of the public API. */
@NullMarked
package io.github.opa4j.features.internal.live;

import org.jspecify.annotations.NullMarked;
