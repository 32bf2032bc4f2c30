package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InspectCommandIT {
  @Test
  void listsTheControlsOfARoute() {
    Call call = opa("inspect", "--app", Call.WALKTHROUGH, "--at", "#/detail/1", "button");

    assertThat(call.exit()).as(call.err()).isZero();
    assertThat(call.out().replaceAll(" +", " "))
        .contains(
            "opa4j.walkthrough.view.Detail\n",
            " Button \"Rate\" id(\"rating-button\") the \"rating-button\" button\n")
        .doesNotContain("supplierName", "sayHelloButton", "Icon");
  }

  @Test
  void anIdThatEachRowHasIsNoNameForAStep() {
    Call call = opa("inspect", "--app", Call.WALKTHROUGH, "quantityCell");

    assertThat(call.out())
        .contains("id(\"quantityCell\").and(contextPath(\"/Invoices(1)\"))")
        .doesNotContain("the \"quantityCell\"");
  }
}
