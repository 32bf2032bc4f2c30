/** WireMock, set up for speed, with our own answers beneath the user's stubs. Not API. */
@NullMarked
package io.github.opa4j.backend.internal.server;

import org.jspecify.annotations.NullMarked;
