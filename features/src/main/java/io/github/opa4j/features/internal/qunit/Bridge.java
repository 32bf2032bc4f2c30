package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.PlainPage;
import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.support.app.Loopback;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.QUnitKeys;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.json.Json;

/** Java's end of {@code page/bridge.js}: hands out a page's events one by one, and notices its silence. */
final class Bridge {
  private static final String INSTALL =
      JsModule.read(Bridge.class, "page/bridge.js").standalone();
  private static final String POLL =
      "return " + JsModule.function(Bridge.class, "page/poll.js") + "(...arguments);";

  /** What QUnit gets beyond its own time limit, to fail a test in its own words. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** The page answers within this, even with no news. */
  private static final Duration LONGEST_POLL = Duration.ofSeconds(2);

  /** The page has stopped in a way that it cannot tell of itself. */
  static final class Lost extends Exception {
    private static final long serialVersionUID = 1L;

    Lost(String cause) {
      super(cause, null, false, false);
    }
  }

  final PlainPage page;
  private final Settings settings;
  private final Duration patience;
  private final Duration startTimeout;
  private final Deque<Value> events = new ArrayDeque<>();
  private String address = "";
  private String visit = "";
  private int position;
  private int beats;
  private boolean begun;
  private boolean polling;
  private boolean hurried;
  private Duration ownTimeout = Duration.ZERO;
  private List<Value> errors = List.of();
  private long lastSign = System.nanoTime();

  Bridge(BrowserPool browsers, Settings settings) {
    this.settings = settings;
    patience = QUnitKeys.TIMEOUT.in(settings::get);
    startTimeout = Keys.START_TIMEOUT.in(settings::get);
    page = browsers.newPlainPage(settings, this::longestCommand);
  }

  /** Only a running test is held to the short limit. A browser may be slow to start. */
  private Duration longestCommand() {
    return polling && begun ? patience.plus(LONGEST_POLL) : startTimeout;
  }

  void open(Job job, String url) {
    address = url;
    page.open(url, INSTALL + "(" + new Json().toJson(orders(job)) + ");");
    lastSign = System.nanoTime();
  }

  /** Controls read the animation mode once, so a deciding job leaves it alone from the start. */
  private Map<String, @Nullable Object> orders(Job job) {
    Map<String, @Nullable Object> orders = new HashMap<>();
    orders.put("modules", job.modules);
    orders.put("unhurried", job.unhurried);
    orders.put("fastPolls", QUnitKeys.FAST_POLLS.in(settings::get));
    orders.put("noAnimations", job.kind != Job.Kind.DECIDING && !Keys.ANIMATIONS.in(settings::get));
    orders.put("midway", job.kind == Job.Kind.MIDWAY);
    orders.put("moduleFilter", QUnitKeys.MODULE.givenIn(settings::get).orElse(""));
    orders.put("nameFilter", QUnitKeys.NAME.givenIn(settings::get).orElse(""));
    orders.put("patience", patience.toMillis());
    return orders;
  }

  Value next() throws Lost {
    while (events.isEmpty()) {
      try {
        polling = true;
        Optional<Value> answer = page.ask(POLL, visit, position);
        if (answer.isPresent()) {
          take(answer.get());
        }
      } catch (StepFailure e) {
        throw new Lost(e.explanation().summary());
      } finally {
        polling = false;
      }
      requireLife();
    }
    return events.remove();
  }

  /** Returns the page's errors since the last test ended. */
  PageErrors errors() {
    return PageErrors.of(errors, page);
  }

  boolean isHurried() {
    return hurried;
  }

  private void take(Value answer) throws Lost {
    if (!answer.get("visit").is(visit)) {
      if (begun) {
        throw new Lost("the page was reloaded or left for another");
      }
      visit = answer.get("visit").asString();
      position = 0;
    }
    if (!answer.get("unreachable").isNull()) {
      throw new Lost("the page does not load: " + answer.get("unreachable").asString()
          + Loopback.cureFor(address, settings::get).map(cure -> ". " + cure).orElse(""));
    }
    if (visit.isEmpty()) {
      return;
    }
    List<Value> news = answer.get("events").asList();
    if (!news.isEmpty() || answer.get("beats").asInt() != beats) {
      lastSign = System.nanoTime();
    }
    events.addAll(news);
    position += news.size();
    beats = answer.get("beats").asInt();
    begun |= news.stream().anyMatch(event -> event.get("kind").is("start"));
    hurried = answer.get("hurried").asBoolean();
    errors = answer.get("errors").asList();
    ownTimeout = Duration.ofMillis(answer.get("ownTimeout").asDecimal().longValue());
  }

  private void requireLife() throws Lost {
    Duration limit = Collections.max(List.of(
        patience,
        begun ? Duration.ZERO : startTimeout,
        ownTimeout.isZero() ? ownTimeout : ownTimeout.plus(GRACE)));
    if (System.nanoTime() - lastSign > limit.toNanos()) {
      throw new Lost(
          begun
              ? "the page has stalled: no test has asserted or ended for " + Words.duration(limit)
              : "no test has started within " + Words.duration(limit));
    }
  }
}
