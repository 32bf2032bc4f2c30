package io.github.opa4j.backend.internal.odata.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an action does to a sticky session. */
public enum StickyRole {
  NEW,
  EDIT,
  SAVE,
  DISCARD;

  /**
   * The role of an action, or null if it has none.
   *
   * @param bound the set that it is called on, if it is bound
   */
  public static @Nullable StickyRole of(Model model, @Nullable EntitySet bound, Callable callable) {
    for (EntitySet set : bound == null ? model.sets() : List.of(bound)) {
      StickyRole role = switch (set.stickyActions.getOrDefault(callable.name(), "")) {
        case "NewAction", "AdditionalNewActions" -> NEW;
        case "EditAction" -> EDIT;
        case "SaveAction" -> SAVE;
        case "DiscardAction" -> DISCARD;
        default -> null;
      };
      if (role == DISCARD || (role != null && bound != null)) {
        return role;
      }
    }
    return null;
  }
}
