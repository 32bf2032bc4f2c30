/** Starts a project's own development server, and has it compile the app's files. */
@NullMarked
package io.github.opa4j.backend.internal.tooling;

import org.jspecify.annotations.NullMarked;
