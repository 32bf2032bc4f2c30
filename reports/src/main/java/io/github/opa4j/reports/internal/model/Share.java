package io.github.opa4j.reports.internal.model;

/** So many of so many lines, functions or branches have run. */
public record Share(int covered, int total) {
  public Share plus(Share other) {
    return new Share(covered + other.covered, total + other.total);
  }

  public boolean reaches(double percent) {
    return covered * 100.0 >= percent * total;
  }

  /** Rounds down, so that a share never looks like a minimum that it misses. */
  public String percent() {
    long permille = total == 0 ? 1000 : covered * 1000L / total;
    return (permille / 10.0 + "%").replace(".0%", "%");
  }
}
