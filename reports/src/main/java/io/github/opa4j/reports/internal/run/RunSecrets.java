package io.github.opa4j.reports.internal.run;

import io.github.opa4j.support.mask.Mask;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The secrets of all of a run's scenarios: one's password may show in another's steps or feature file. */
final class RunSecrets {
  /** Shorter ones would blot out numbers and words all over other scenarios. */
  private static final int SHORTEST_SHARED = 4;

  private final Set<String> all = new HashSet<>();
  private boolean written;
  private boolean learntLate;

  synchronized void add(Collection<String> secrets) {
    for (String secret : secrets) {
      learntLate |= all.add(secret) && written && secret.length() >= SHORTEST_SHARED;
    }
  }

  /** Returns the mask for something that is about to be written. */
  synchronized Mask maskWith(Collection<String> own) {
    add(own);
    written = true;
    return new Mask(all.stream()
        .filter(secret -> secret.length() >= SHORTEST_SHARED || own.contains(secret))
        .toList());
  }

  /** Returns a mask if what is written may hold a secret that was not known then. */
  synchronized Optional<Mask> takeLateMask() {
    boolean late = learntLate;
    learntLate = false;
    return late ? Optional.of(maskWith(Set.of())) : Optional.empty();
  }
}
