package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.internal.record.GeneratedPages;
import io.github.opa4j.features.internal.record.PageMethod;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordCommandTest {
  @TempDir
  Path folder;

  @Test
  void aBadCallIsRefusedBeforeABrowserStarts() {
    Path out = folder.resolve("a.feature");

    assertThat(Call.opa("record", "--app", Call.WALKTHROUGH).err()).contains("--out");
    assertThat(Call.opa("record", "--out", out).err())
        .contains("Name the app: --app DIR or --url URL");
    Call lost =
        Call.opa("record", "--app", Call.WALKTHROUGH, "--out", out, "--from", "lost.feature");
    assertThat(lost.exit()).isEqualTo(2);
    assertThat(lost.err()).contains("lost.feature");
    assertThat(out).doesNotExist();
  }

  @Test
  void theMethodsOfGeneratedPagesAreFound() {
    Call.opa("pages", "--app", Call.WALKTHROUGH, "--package", "shop", "--out", folder);

    assertThat(GeneratedPages.below(folder))
        .filteredOn(method -> method.id().matches("invoiceList|greeting|helloDialogCloseButton"))
        .contains(new PageMethod(
            "shop.InvoiceListView",
            "opa4j.walkthrough.view.InvoiceList",
            "invoiceList",
            "invoiceList",
            "Table"));
  }
}
