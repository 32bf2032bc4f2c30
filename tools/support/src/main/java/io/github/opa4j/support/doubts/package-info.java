/** How a backend's doubts reach a session, although neither artifact knows the other. */
@NullMarked
package io.github.opa4j.support.doubts;

import org.jspecify.annotations.NullMarked;
