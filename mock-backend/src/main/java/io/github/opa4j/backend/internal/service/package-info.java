/** The OData engine as a test sees it: faults, holds and verification. Not API. */
@NullMarked
package io.github.opa4j.backend.internal.service;

import org.jspecify.annotations.NullMarked;
