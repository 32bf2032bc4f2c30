package io.github.opa4j.internal.browser;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;

/** A browser that sessions use one after the other. */
public final class Browser implements AutoCloseable {
  private final WebDriver driver;
  private final Protocol protocol;
  private final @Nullable Downloads downloads;
  private final Consumer<Boolean> ending;
  private final boolean attached;
  private final Set<String> windowsWithAgent = new HashSet<>();
  private final Map<String, Emulation> emulations = new HashMap<>();
  private final LogIns logIns = new LogIns();
  private final Preloads preloads;
  private final Patience patience;
  private String home;
  private volatile boolean broken;

  /** {@code ending} is told whether the browser still answers. */
  Browser(
      WebDriver driver,
      Protocol protocol,
      @Nullable Downloads downloads,
      boolean attached,
      Patience patience,
      Consumer<Boolean> ending) {
    this.driver = driver;
    this.protocol = protocol;
    this.preloads = new Preloads(protocol);
    this.downloads = downloads;
    this.attached = attached;
    this.patience = patience;
    this.ending = ending;
    this.home = driver.getWindowHandle();
    boolean unused = hasForeignConnection(); // Our own does not count.
  }

  private boolean hasForeignConnection() {
    return driver instanceof BidiDriver bidi && bidi.takeSocketGivenOut();
  }

  public WebDriver driver() {
    return driver;
  }

  public Protocol protocol() {
    return protocol;
  }

  /** Returns nothing for a team's own driver, whose download folder is unknown. */
  public Optional<Downloads> downloads() {
    return Optional.ofNullable(downloads);
  }

  /** Returns whether this is a team's own driver, whose state is theirs to manage. */
  public boolean isAttached() {
    return attached;
  }

  /** Returns the window in which a session starts. */
  public String home() {
    return home;
  }

  public LogIns logIns() {
    return logIns;
  }

  /** Takes how long the next command may stay unanswered. A team's own driver has its own limits. */
  void limitCommands(Supplier<Duration> limit) {
    patience.follow(limit);
  }

  /** Gets the driver's current window ready, sending only what it does not have yet. */
  public void prepare(
      String window, @Nullable Emulation emulation, String agent, List<String> startUp) {
    if (windowsWithAgent.add(window)) {
      if (!attached && window.equals(home)) {
        protocol.awaitFirstPage(BrowserOptions.LONGEST_COMMAND);
        protocol.allowCopying();
      }
      protocol.installAgent(agent);
    }
    preloads.keep(window, startUp);
    if (emulation != null && !attached && !emulation.equals(emulations.put(window, emulation))) {
      protocol.emulate(emulation);
    }
  }

  /** Takes the start-up scripts out of all windows, and leaves the driver in the one that it was in. */
  private void forgetStartUpScripts() {
    if (preloads.windows(home).isEmpty()) {
      return;
    }
    Set<String> open = driver.getWindowHandles();
    String current = driver.getWindowHandle();
    for (String window : preloads.windows(current)) {
      if (open.contains(window)) {
        driver.switchTo().window(window);
        preloads.keep(window, List.of());
      }
    }
    driver.switchTo().window(current);
  }

  /** Keeps the browser from being used again. */
  public void markBroken() {
    broken = true;
  }

  public boolean isBroken() {
    return broken || isStuck();
  }

  /** Returns whether it has left a command unanswered, and so takes no other. */
  public boolean isStuck() {
    return patience.isExhausted();
  }

  /** Returns whether it still answers. It may have crashed while nobody used it. */
  public boolean isAlive() {
    try {
      return !isBroken() && driver.getCurrentUrl() != null;
    } catch (RuntimeException e) {
      return false;
    }
  }

  /**
   * Leaves one blank window with no cookies, storage or history. The home window must be blank.
   *
   * @param origins those that the session has visited
   * @param spoilt whether the tab may hold what only a new one is rid of, such as session storage
   */
  public void reset(Set<String> origins, boolean spoilt) {
    if (hasForeignConnection() || (driver instanceof CdpDriver cdp && cdp.hasChangedBrowser())) {
      markBroken();
      return;
    }
    Optional<String> isolated = protocol.openIsolatedWindow();
    if (isolated.isPresent()) {
      home = driver.switchTo().window(isolated.get()).getWindowHandle();
    } else if (spoilt || !protocol.clearHistory()) {
      home = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    }
    for (String window : driver.getWindowHandles()) {
      if (!window.equals(home)) {
        driver.switchTo().window(window).close();
        driver.switchTo().window(home);
      }
    }
    windowsWithAgent.retainAll(Set.of(home));
    preloads.retain(home);
    emulations.keySet().retainAll(Set.of(home));
    protocol.clearStorage(origins);
    try {
      downloads().ifPresent(Downloads::clear);
    } catch (WebDriverException keepsNone) {
      // A Grid whose nodes do not manage downloads has none that the next test could see.
    }
  }

  @Override
  public void close() {
    boolean answers = !isBroken();
    broken = true;
    try {
      if (attached && answers) {
        forgetStartUpScripts();
      }
      protocol.close();
    } finally {
      ending.accept(answers);
    }
  }
}
