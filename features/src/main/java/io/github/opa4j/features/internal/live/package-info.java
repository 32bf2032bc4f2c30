/** Runs steps one by one, as they come, outside Cucumber's runner. */
@NullMarked
package io.github.opa4j.features.internal.live;

import org.jspecify.annotations.NullMarked;
