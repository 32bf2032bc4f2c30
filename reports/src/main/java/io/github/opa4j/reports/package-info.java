/** Reports need no code. These classes are for programs that run tests or merge their results. */
@NullMarked
package io.github.opa4j.reports;

import org.jspecify.annotations.NullMarked;
