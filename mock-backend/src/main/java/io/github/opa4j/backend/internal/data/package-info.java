/** Reads metadata and mock data files as people save them. Not API. */
@NullMarked
package io.github.opa4j.backend.internal.data;

import org.jspecify.annotations.NullMarked;
