package io.github.opa4j.reports;

import io.github.opa4j.Script;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.SessionListener;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** A team's own section: the pages that a test has left. */
public final class PagesSection implements ReportSection {
  @Override
  public String name() {
    return "pages";
  }

  @Override
  public String title() {
    return "Pages left";
  }

  @Override
  public Optional<String> viewer() {
    return Optional.of("pages.js");
  }

  @Override
  public SessionListener follow(Rows rows) {
    return new SessionListener() {
      private SessionHandle session;

      @Override
      public void sessionStarted(SessionHandle started) {
        session = started;
      }

      @Override
      public void pageUnloading() {
        String title = session.opa().read(Script.of("page => page.title")).asString();
        rows.add(Instant.now(), Map.of("title", title));
      }
    };
  }
}
