/** Reads feature files as people save them, and explains their slips. Not an API. */
@NullMarked
package io.github.opa4j.features.internal.gherkin;

import org.jspecify.annotations.NullMarked;
