import static org.openqa.selenium.support.ui.ExpectedConditions.*;

import java.io.File;
import java.time.Duration;
import java.util.*;
import org.openqa.selenium.*;
import org.openqa.selenium.chrome.*;
import org.openqa.selenium.support.ui.WebDriverWait;

/** One browser; each journey reloads the app. Default: 500 ms polling. Tuned: animations off, small poll. */
public class Journey {
  static final By ROWS = By.cssSelector("#container-app---overview--invoices tbody tr.sapMLIB");
  static WebDriverWait wait;

  public static void main(String[] args) {
    Map<String, String> env = System.getenv();
    boolean tuned = env.get("BENCH_MODE").equals("tuned");
    String base = env.get("BENCH_BASE");
    int rows = Integer.parseInt(env.get("BENCH_ROWS"));
    WebDriver driver = new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File(env.get("BENCH_CHROMEDRIVER")))
            .build(),
        new ChromeOptions()
            .setBinary(env.get("BENCH_CHROMIUM"))
            .addArguments(env.get("BENCH_DRIVER_ARGS").split(" ")));
    try {
      wait = new WebDriverWait(driver, Duration.ofSeconds(15));
      wait.ignoring(StaleElementReferenceException.class)
          .ignoring(ElementNotInteractableException.class);
      if (tuned) wait.pollingEvery(Duration.ofMillis(Long.parseLong(env.get("BENCH_POLL"))));
      List<Runnable> steps = List.of(
          () -> {
            driver.get(base + "/blank");
            driver.get(base + "/app/index.html" + (tuned ? "?sap-ui-animationMode=none" : ""));
            seeRows(50);
          },
          () -> click(id("overview--helloDialogButton")),
          () -> wait.until(visibilityOfElementLocated(id("overview--helloDialog"))),
          () -> click(id("overview--okButton")),
          () -> wait.until(invisibilityOfElementLocated(id("overview--helloDialog"))),
          () ->
              wait.until(elementToBeClickable(id("overview--nameInput-inner"))).sendKeys("Ada"),
          () -> wait.until(textToBe(id("overview--greeting"), "Hello Ada")),
          () -> wait.until(elementToBeClickable(id("overview--search-I")))
              .sendKeys("Drill", Keys.ENTER),
          () -> seeRows(rows),
          () -> click(By.xpath("//tr[contains(@class,'sapMLIB')][.//span[text()='1013']]")),
          () -> wait.until(textToBe(id("detail--title"), "Invoice 1013")),
          () -> click(id("detail--page-navButton")),
          () -> {
            seeRows(rows);
            wait.until(invisibilityOfElementLocated(id("detail--title")));
          });
      for (int i = 0; i < Integer.parseInt(env.get("BENCH_JOURNEYS")); i++) {
        List<Long> ms = new ArrayList<>();
        for (Runnable step : steps) {
          long t = System.nanoTime();
          step.run();
          ms.add(Math.round((System.nanoTime() - t) / 1e6));
        }
        System.out.println("RESULT " + ms);
      }
    } finally {
      driver.quit();
    }
  }

  static By id(String id) {
    return By.id("container-app---" + id);
  }

  static void click(By by) {
    wait.until(d -> {
      d.findElement(by).click();
      return true;
    });
  }

  static void seeRows(int n) {
    wait.until(d -> {
      List<WebElement> found = d.findElements(ROWS);
      return found.size() == n && found.get(0).isDisplayed();
    });
  }
}
