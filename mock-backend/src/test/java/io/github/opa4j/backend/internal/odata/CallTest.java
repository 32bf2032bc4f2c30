package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.ODataCall;
import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CallTest {
  private static final String RESTOCK = "Products(1)/example.shop.restock";

  private final Client v2 = new Client(Fixtures.SHOP_V2);
  private final Client v4 = new Client(Fixtures.SHOP_V4);

  @Test
  void bindsAFunctionImportToTheEntityInItsParameters() {
    v2.service.onCall("Pay", call -> {
      call.report(ODataMessage.success("Bezahlt: 5 €").withCode("PAY/1").withTarget("Paid"));
      call.report(ODataMessage.info("Thanks"));
      return call.updateEntity(Map.of("Paid", true, "Placed", call.parameters().get("On")));
    });

    Reply reply =
        v2.send("POST", "Pay?OrderID=2&On=datetime'1970-01-02T00:00:00'&$expand=Items", "");

    assertThat(reply.show("Placed") + reply.show("Items/Quantity"))
        .isEqualTo("/Date(86400000)/[7]");
    assertThat(reply.header("sap-message").replace('"', '`'))
        .isEqualTo(
            "{`code`:`PAY/1`,`message`:`Bezahlt: 5 \\u20AC`,"
                + "`target`:`Paid`,`severity`:`success`,`transition`:`true`,`details`:[{`code`:``,`message`:`Thanks`,`severity`:`info`,`transition`:`true`}]}");
    assertThat(v2.get("Orders(2)").show("Paid")).isEqualTo("true");
  }

  @Test
  void writesResultsInTheirDeclaredTypes() {
    v2.service.onCall("Turnover", call -> 12.5);
    v2.service.onCall(
        "Unpaid",
        call -> call.rows("Orders").stream()
            .filter(row -> row.get("Paid").equals(false))
            .toList());
    v4.service.onCall("headOffice", call -> Map.of("City", "Bonn"));
    v4.service.onCall(
        "cheaperThan",
        call ->
            List.of(Map.of("ID", 1), Map.of("ID", 77, "Price", call.parameters().get("price"))));

    assertThat(v2.get("Turnover").text()).isEqualTo("{`d`:{`Turnover`:`12.5`}}");
    assertThat(v2.get("Unpaid?$orderby=Total desc").show("OrderID")).isEqualTo("[3, 2]");
    assertThat(v4.get("headOffice()").text())
        .endsWith("#example.shop.Address`,`City`:`Bonn`,`Zip`:null}");
    assertThat(v4.get("cheaperThan(price=@p)?@p=1.5").show("Price")).isEqualTo("[0.5, 1.5]");
    assertThat(v4.get("cheaperThan(price=1)/$count").text()).isEqualTo("2");
  }

  @Test
  void letsAHandlerChangeAnySet() {
    v4.service.onCall("closeShop", call -> {
      call.deleteRow("Products", call.rows("Products").get(0));
      call.updateRow("Products", Map.of("ID", 2), Map.of("Stock", 0));
      v4.service.addRows("Products", List.of(Map.of("ID", 8)));
      return call.addRow("Products", Map.of("Name", "Sign"));
    });

    v4.send("POST", "closeShop", "").expect(204);

    assertThat(v4.get("Products").show("ID") + v4.get("Products(2)").show("Stock"))
        .isEqualTo("[2, 3, 4, 8, 9]0");
  }

  @Test
  void undoesTheChangesOfAHandlerThatThrows() {
    v4.service.onCall("Products/restock", call -> {
      call.updateEntity(Map.of("Stock", 0));
      v4.service.replaceRows("Categories", List.of());
      throw new ODataException(
          422,
          ODataMessage.error("Too many").withTarget("amount"),
          ODataMessage.warning("Shelf is full").withCode("W1"));
    });

    Reply reply = v4.send("POST", RESTOCK, "{`amount`:5}").expect(422);

    assertThat(reply.text())
        .isEqualTo("{`error`:{`code`:`422`,`message`:`Too many`,`target`:`amount`,"
            + "`@com.sap.vocabularies.Common.v1.numericSeverity`:4,`details`:[{`code`:`W1`,`message`:`Shelf is full`,"
            + "`@com.sap.vocabularies.Common.v1.numericSeverity`:3}]}}");
    assertThat(v4.get("Products(1)?$expand=Category").show("Category/ID")
            + v4.get("Products(1)").show("Stock"))
        .isEqualTo("fruit10");
  }

  @Test
  void refusesWarningsUnderStrictHandling() {
    v4.service.onCall("restock", call -> {
      call.report(ODataMessage.warning("Sure?"));
      return call.updateEntity(Map.of(
          "Stock",
          (Integer) call.entity().get("Stock") + (Integer) call.parameters().get("amount")));
    });

    Reply refused =
        v4.send("POST", RESTOCK, "{`amount`:5}", "Prefer: handling=strict").expect(412);
    Reply confirmed = v4.send("POST", RESTOCK, "{`amount`:5}");

    assertThat(refused.header("Preference-Applied")).isEqualTo("handling=strict");
    assertThat(confirmed.show("Stock")).isEqualTo("15");
    assertThat(confirmed.header("sap-messages"))
        .isEqualTo("[{\"code\":\"\",\"message\":\"Sure?\",\"numericSeverity\":3}]");
  }

  @Test
  void gathersTheWarningsOfAChangeSet() {
    v4.service.onCall("restock", call -> {
      call.report(ODataMessage.warning(call.entity().get("Name") + "?"));
      return call.updateEntity(Map.of("Stock", 0));
    });

    Reply reply = v4.batch(Client.changeSet(
        Client.part("POST " + RESTOCK, "{}", "Content-ID: 0.0", "Prefer: handling=strict"),
        Client.part(
            "POST Products(2)/Shop.restock", "{}", "Content-ID: 1.0", "Prefer: handling=strict")));

    assertThat(reply.statuses()).containsExactly(412);
    assertThat(reply.text())
        .containsSubsequence("`Apple?`", "ContentID`:`0.0`", "`Melon?`", "ContentID`:`1.0`");
    assertThat(v4.get("Products?$top=2").show("Stock")).isEqualTo("[10, 4]");
  }

  @Test
  void explainsMistakes() {
    assertThat(v4.send("POST", RESTOCK, "{}").error())
        .isEqualTo("501 The mock backend has no handler for restock; the test must register one");
    assertThat(v4.get(RESTOCK).error())
        .isEqualTo("405 restock is called with POST, not with 'GET'");
    assertThat(v4.send("POST", RESTOCK, "{`count`:1}").error())
        .isEqualTo("400 restock has no parameter 'count'. It has: amount");
    v4.service.onCall("restock", call -> "done");
    assertThat(v4.send("POST", RESTOCK, "{}").error())
        .isEqualTo(
            "500 The handler of restock must return example.shop.Product, but returned 'done'");
    v4.service.onCall("closeShop", ODataCall::entity);
    assertThat(v4.send("POST", "closeShop", "").error())
        .startsWith(
            "500 The handler of closeShop threw java.lang.IllegalStateException: closeShop is not bound to one entity");
    assertThatThrownBy(() -> v2.service.onCall("pay", call -> null))
        .hasMessage("The service has no action or function 'pay'. It has: Pay, Unpaid, Turnover");
  }
}
