/** What sessions and backends share of a user's test, although neither artifact knows the other. */
@NullMarked
package io.github.opa4j.support.tests;

import org.jspecify.annotations.NullMarked;
