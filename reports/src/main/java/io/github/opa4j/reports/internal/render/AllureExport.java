package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scenario;
import java.util.Map;

/** Adds a scenario's steps and attachments to Allure's result, if Allure is on the class path. */
public final class AllureExport {
  private static final boolean PRESENT =
      AllureExport.class.getClassLoader().getResource("io/qameta/allure/Allure.class") != null;

  private AllureExport() {}

  /** Must be called on the test's thread, before Allure has ended the test. */
  public static void ifPresent(Scenario scenario, Map<String, byte[]> files) {
    if (PRESENT) {
      AllureSteps.add(scenario, files);
    }
  }
}
