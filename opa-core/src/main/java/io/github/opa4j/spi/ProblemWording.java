package io.github.opa4j.spi;

import java.util.Optional;

/**
 * Words the kinds of problems and doubts that a module raises. Name the class in {@code
 * META-INF/services/io.github.opa4j.spi.ProblemWording}.
 *
 * <pre>{@code
 * public Optional<String> word(Problem problem, Voice voice) {
 *   Value details = problem.details();
 *   return Optional.ofNullable(switch (problem.kind()) {
 *     case "noSuchStar" -> voice.name(details.get("rating")) + " has " + details.get("most") + " stars";
 *     default -> null;
 *   });
 * }
 * }</pre>
 */
public interface ProblemWording {

  /**
   * Returns the cause as a clause in lower case, in which "it" is what the step is about. Returns
   * nothing for another module's kind.
   */
  Optional<String> word(Problem problem, Voice voice);

  /**
   * Says whether its causes are clear without their step, as "the browser has crashed" is. Reports
   * then group their failures across steps.
   */
  default boolean standsAlone() {
    return false;
  }
}
