/** Takes pictures of the page, and compares them with baselines. */
@NullMarked
package io.github.opa4j.internal.picture;

import org.jspecify.annotations.NullMarked;
