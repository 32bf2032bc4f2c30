package io.github.opa4j.backend.internal.odata.model;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a draft action does. */
public enum DraftRole {
  NEW("NewAction|AdditionalNewActions", "draftNew"),
  EDIT("EditAction", "draftEdit|Edit"),
  ACTIVATE("ActivationAction", "draftActivate|Activate|Activation"),
  DISCARD("DiscardAction", "draftDiscard|Discard"),
  /** Prepare, validate and resume: business logic that a mock has none of. */
  CHECK(
      "PreparationAction|ValidationFunction|ResumeAction",
      "draftPrepare|Prepare|Preparation|Validation|Resume");

  private final String annotated;
  private final String conventional;

  DraftRole(String annotated, String conventional) {
    this.annotated = annotated;
    this.conventional = conventional;
  }

  /** The role of a call for a set: by annotation, else by the names that CAP, RAP and BOPF use. */
  public static @Nullable DraftRole of(EntitySet set, Callable callable) {
    String property = set.draftActions.getOrDefault(callable.name(), "");
    String name = callable.name().replaceFirst("^" + Pattern.quote(set.name()) + "_?", "");
    for (DraftRole role : values()) {
      if (property.isEmpty() ? name.matches(role.conventional) : property.matches(role.annotated)) {
        return role;
      }
    }
    return null;
  }
}
