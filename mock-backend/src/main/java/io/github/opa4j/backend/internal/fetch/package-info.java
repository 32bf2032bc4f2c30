/** UI5 from an address, fetched once and kept on disk. */
@NullMarked
package io.github.opa4j.backend.internal.fetch;

import org.jspecify.annotations.NullMarked;
