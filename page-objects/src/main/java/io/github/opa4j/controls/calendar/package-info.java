/** Calendars, their days, and planning calendars with their appointments. */
@NullMarked
package io.github.opa4j.controls.calendar;

import org.jspecify.annotations.NullMarked;
