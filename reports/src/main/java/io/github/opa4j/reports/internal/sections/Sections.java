package io.github.opa4j.reports.internal.sections;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.spi.ReportSection;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** The registered sections. */
public final class Sections {
  public static final List<ReportSection> ALL = load();

  private Sections() {}

  /** One whose name would spoil the results is left out. */
  private static List<ReportSection> load() {
    Set<String> taken = new HashSet<>(Scenario.OWN_MEMBERS);
    List<ReportSection> sections = new ArrayList<>();
    for (ReportSection section :
        ServiceLoader.load(ReportSection.class, Sections.class.getClassLoader())) {
      if (section.name().matches("[A-Za-z0-9]+") && taken.add(section.name())) {
        sections.add(section);
      } else {
        System.getLogger("io.github.opa4j.reports")
            .log(
                System.Logger.Level.WARNING,
                section.getClass().getName() + " is left out of the report: its name "
                    + Words.literal(section.name()) + " is taken, or is not letters and digits");
      }
    }
    return List.copyOf(sections);
  }

  public static Optional<ReportSection> named(String name) {
    return ALL.stream().filter(section -> section.name().equals(name)).findFirst();
  }
}
