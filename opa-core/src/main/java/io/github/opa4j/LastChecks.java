package io.github.opa4j;

import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.settings.Keys;

/** What is checked when the session of a test that has passed so far ends. */
final class LastChecks {
  private final Opa opa;

  LastChecks(Opa view) {
    opa = new Opa(view.session(), Viewpoint.DEFAULT.inVoice(view.viewpoint().voice()));
  }

  void run() {
    if (Keys.FAIL_ON_PAGE_ERRORS.in(opa.settings()::get)) {
      opa.journal().assertThat().as("opa.failOnPageErrors").hasNoErrors();
    }
  }
}
