/** A backend for tests: WireMock serving a UI5 app, UI5 itself and the app's OData services. */
@NullMarked
package io.github.opa4j.backend;

import org.jspecify.annotations.NullMarked;
