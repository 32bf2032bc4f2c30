package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.WALKTHROUGH;
import static io.github.opa4j.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TryCommandIT {
  @Test
  void pipedStepsThatPassBecomeAFeatureThatARunPasses(@TempDir Path folder) {
    Path feature = folder.resolve("honey.feature");
    String reports = "-Dopa.reportDir=" + folder.resolve("report");
    String typed = """
        the backend has only these "Invoices":
        | ID | Name | Quantity | Supplier |
        | 1 | Honey | 2 | ACME |
        the "invoiceList" table has 1 row
        I press the "Open Dialog" button
        undo
        ?
        When I press the "Say Helo" button
        when I press the "Say Hello" button
        I see the toast "Goodbye"
        I see the toast "Hello World"
        """;

    Call tried = piping(
        typed, "try", "--app", WALKTHROUGH, "--out", feature, "-Dopa.idleTimeout=300ms", reports);

    assertThat(tried.out())
        .containsSubsequence(
            "undone  When I press the \"Open Dialog\" button\n",
            "the \"nameInput\" field",
            "or \"Name\", shows \"World\"\n",
            "the row \"Honey\" in the \"invoiceList\" table\n",
            "FAILED  When I press the \"Say Helo\" button\n  Failed after 300 ms",
            "Try:         When I press the \"Say Hello\" button\n",
            "FAILED  I see the toast \"Goodbye\"\n  Failed after 300 ms",
            "Wrote 5 steps to ")
        .doesNotContain("would fail", "invoiceToolbar");
    assertThat(tried.exit()).isEqualTo(Exit.FAILED);
    assertThat(feature).hasContent("""
        Feature: honey

          Scenario: Journey 1
            Given the backend has only these "Invoices":
              | ID | Name  | Quantity | Supplier |
              | 1  | Honey | 2        | ACME     |
            And the app is open
            Then the "invoiceList" table has 1 row
            When I press the "Say Hello" button
            Then I see the toast "Hello World"
        """);
    assertThat(Call.opa("run", "--app", WALKTHROUGH, reports, feature).out())
        .contains("1 scenario: 1 passed");
  }
}
