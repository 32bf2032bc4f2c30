package io.github.opa4j.internal.failure;

import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** All registered wordings, asked in turn. */
public record Wordings(List<ProblemWording> all) {

  /** A problem in words, and whether they are clear without their step. */
  public record Cause(String text, boolean standsAlone) {}

  public static Wordings load() {
    return new Wordings(
        ServiceLoader.load(ProblemWording.class, Wordings.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList());
  }

  /** A kind that nobody knows is shown as it is. */
  public Cause of(Problem problem, Voice voice) {
    Optional<String> own = voice.word(problem);
    for (ProblemWording wording : all) {
      Optional<String> text = wording.word(problem, voice);
      if (text.isPresent()) {
        return new Cause(own.orElse(text.get()), wording.standsAlone());
      }
    }
    return new Cause(own.orElse(problem + " (no ProblemWording knows this kind)"), false);
  }
}
