/** What a session tells reports. Not part of the public API. */
@NullMarked
package io.github.opa4j.internal.events;

import org.jspecify.annotations.NullMarked;
