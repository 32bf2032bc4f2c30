/** Typed controls, which turn what a person wants of a control into real input and checks. */
@NullMarked
package io.github.opa4j.controls;

import org.jspecify.annotations.NullMarked;
