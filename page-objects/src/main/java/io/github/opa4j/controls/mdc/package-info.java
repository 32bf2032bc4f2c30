/** What Fiori elements apps are made of: filter bars, value helps, settings dialogs and variants. */
@NullMarked
package io.github.opa4j.controls.mdc;

import org.jspecify.annotations.NullMarked;
