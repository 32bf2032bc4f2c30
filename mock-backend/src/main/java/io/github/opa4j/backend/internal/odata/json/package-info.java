/** JSON to and from plain Java values. */
@NullMarked
package io.github.opa4j.backend.internal.odata.json;

import org.jspecify.annotations.NullMarked;
