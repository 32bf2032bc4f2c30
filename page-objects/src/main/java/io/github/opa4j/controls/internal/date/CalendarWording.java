package io.github.opa4j.controls.internal.date;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words why a day cannot be picked. */
public final class CalendarWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noDay" ->
            (details.get("count").is(0)
                    ? "it shows no day " + name
                    : "it shows several days " + name)
                + "; give a date such as \"2026-03-01\"";
          case "dayDisabled" -> "the day " + name.asString() + " is disabled";
          case "dayOutOfRange" ->
            name.asString() + " is "
                + (details.get("early").asBoolean() ? "before its first" : "after its last")
                + " day, " + details.get("limit").asString();
          case "noCalendar" -> "it has no calendar to pick from; enter the value";
          case "notInPlan" ->
            name + " is no date, view or appointment; its views are "
                + Words.listed(details.get("views").asStrings()) + ", and its appointments "
                + Words.listed(details.get("appointments").asStrings());
          default -> null;
        });
  }
}
