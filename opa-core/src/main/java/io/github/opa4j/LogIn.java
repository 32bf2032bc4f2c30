package io.github.opa4j;

import static io.github.opa4j.Selectors.css;

import io.github.opa4j.internal.page.AppAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Keys;

/**
 * The steps between opening an address and seeing the app, for {@link Launch#logIn}. Passwords are
 * masked in messages and reports.
 *
 * <pre>{@code
 * LogIn.press(css("a").and(text("Company account"))).then(LogIn.form(user, password))
 * }</pre>
 */
public final class LogIn {
  private static final Selector USER = css("input[type=text], input[type=email], input:not([type])")
      .nth(0)
      .describedAs("the user field");
  private static final Selector PASSWORD =
      css("input[type=password]").describedAs("the password field");

  /** Equal for log-ins that lead to the same session. */
  final List<String> identity;

  final List<String> secrets;
  final List<Consumer<Opa>> steps;
  /** The user and password for HTTP authentication, as they stand in an address. */
  final @Nullable String basicCredentials;

  private LogIn(
      List<String> identity,
      List<String> secrets,
      List<Consumer<Opa>> steps,
      @Nullable String basicCredentials) {
    this.identity = identity;
    this.secrets = secrets;
    this.steps = steps;
    this.basicCredentials = basicCredentials;
  }

  /** Answers the challenge of HTTP basic authentication, for the app's origin alone. */
  public static LogIn basic(String user, String password) {
    String header = Base64.getEncoder()
        .encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    return new LogIn(
        List.of("basic", user, password),
        List.of(password, header),
        List.of(),
        AppAddress.encoded(user) + ":" + AppAddress.encoded(password));
  }

  /** Fills in the first text field and the password field, on one page or two, and presses Enter. */
  public static LogIn form(String user, String password) {
    return new LogIn(
        List.of("form", user, password),
        List.of(password),
        List.of(opa -> {
          Control userField = opa.find(USER);
          userField.clear().type(user);
          if (!opa.find(PASSWORD).isVisible()) {
            userField.pressKeys(Keys.ENTER);
          }
          opa.find(PASSWORD).clear().type(password).pressKeys(Keys.ENTER);
        }),
        null);
  }

  /** Presses something, such as a link on a page that offers several identity providers. */
  public static LogIn press(Selector target) {
    return of("press " + target, opa -> opa.find(target).press());
  }

  /**
   * Runs any steps.
   *
   * @param name tells this log-in from others: a browser reuses the session of one with the same name
   */
  public static LogIn of(String name, Consumer<Opa> steps) {
    return new LogIn(List.of(name), List.of(), List.of(steps), null);
  }

  /** Goes on with another log-in's steps. */
  public LogIn then(LogIn next) {
    return new LogIn(
        joined(identity, next.identity),
        joined(secrets, next.secrets),
        joined(steps, next.steps),
        next.basicCredentials != null ? next.basicCredentials : basicCredentials);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
