package example.boot;

import io.cucumber.java.AfterAll;
import io.cucumber.java.BeforeAll;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs the app on a free port while the features run, and tells opa4j where it is. */
public final class ServerHooks {
  private static ConfigurableApplicationContext app;

  private ServerHooks() {}

  @BeforeAll
  public static void start() {
    app = SpringApplication.run(GuestBook.class, "--server.port=0");
    System.setProperty(
        "opa.url", "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port"));
  }

  @AfterAll
  public static void stop() {
    System.clearProperty("opa.url");
    app.close();
  }
}
