/** Page objects: a team's own words for one view, fragment or component. */
@NullMarked
package io.github.opa4j.pages;

import org.jspecify.annotations.NullMarked;
