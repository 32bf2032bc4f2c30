/** What a service's metadata declares. */
@NullMarked
package io.github.opa4j.backend.internal.odata.model;

import org.jspecify.annotations.NullMarked;
