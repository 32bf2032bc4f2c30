/** The files that a backend serves: the app's and UI5's. Not API. */
@NullMarked
package io.github.opa4j.backend.internal.files;

import org.jspecify.annotations.NullMarked;
