package io.github.opa4j.internal.page;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.openqa.selenium.Alert;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.WebDriver;

/** Waits for the windows and native dialogs that a page opens. */
public final class Popups {
  private final Supplier<Browser> browser;
  private final Windows windows;
  private final Waiter waiter;
  private final Set<String> handedOut = new HashSet<>();

  public Popups(Supplier<Browser> browser, Windows windows, Waiter waiter) {
    this.browser = browser;
    this.windows = windows;
    this.waiter = waiter;
  }

  /** Waits for a window that the page has opened and that no earlier call has returned. */
  public String awaitNewWindow() {
    handedOut.add(browser.get().home());
    String window = waiter.poll(
        () -> browser.get().driver().getWindowHandles().stream()
            .filter(each -> !handedOut.contains(each))
            .findFirst(),
        () -> Problem.of("noNewWindow"));
    handedOut.add(window);
    return window;
  }

  public String awaitWindow(String title) {
    WebDriver driver = browser.get().driver();
    Map<String, String> titles = new LinkedHashMap<>();
    return waiter.poll(
        () -> {
          windows.forgetPosition();
          titles.clear();
          for (String each : driver.getWindowHandles()) {
            titles.put(each, Objects.toString(driver.switchTo().window(each).getTitle(), ""));
          }
          List<String> found = titles.keySet().stream()
              .filter(each -> title.equals(titles.get(each)))
              .toList();
          return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        },
        () -> Problem.of("noTitledWindow", Map.of("titles", titles.values())));
  }

  public Alert awaitDialog(Viewpoint viewpoint) {
    return waiter.poll(
        () -> {
          try {
            windows.enterWindow(viewpoint);
            return Optional.of(browser.get().driver().switchTo().alert());
          } catch (NoAlertPresentException e) {
            return Optional.empty();
          }
        },
        () -> Problem.of("noNativeDialog"));
  }
}
