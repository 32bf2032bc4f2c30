package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.RawAnswer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnnotatedDataTest {
  private final Client farm = new Client(Fixtures.FARM);

  @Test
  void servesLinksActionsAndAnnotationsWithWhatTheyBelongTo() {
    assertThat(farm.get("Deliveries('000010')").text())
        .contains(
            "`@Core.Messages`:[]",
            "`Driver@Common.FieldControl`:1",
            "`Slip@odata.mediaReadLink`:`slips/10.pdf`",
            "`#example.farm.edit`:{`title`:`Edit`}")
        .doesNotContain("erp.example");
    assertThat(farm.get("Deliveries('000010')?$select=Weight").text())
        .doesNotContain("FieldControl", "mediaReadLink", "#example");
    assertThat(farm.get("Deliveries('000010')?$select=Slip,Farm.edit").text())
        .contains("mediaReadLink", "#example.farm.edit");
  }

  @Test
  void anUploadReplacesTheLink() {
    farm.send("PUT", "Deliveries('000010')/Slip", "text", "Content-Type: text/plain")
        .expect(204);

    assertThat(farm.get("Deliveries('000010')").text()).doesNotContain("mediaReadLink");
  }

  @Test
  void servesTheMediaSourceOfV2UnlessItIsOnTheServerThatWasSaved() {
    Client shop = new Client(
        Fixtures.SHOP_V2.withRows(
            Map.of(
                "Files",
                Fixtures.rows(
                    "[{`__metadata`:{`media_src`:`img/a.png`,`content_type`:`image/png`}},{`__metadata`:{`media_src`:`https://erp.example/Files(2)/$value`}}]"))));

    assertThat(shop.get("Files").show("__metadata/media_src"))
        .isEqualTo("[img/a.png, " + Client.ROOT + "Files(2)/$value]");
    assertThat(shop.get("Files(1)").show("__metadata/content_type")).isEqualTo("image/png");
  }

  @Test
  void sendsARawAnswerAsItIs() {
    farm.service.onCall(
        "report",
        call ->
            RawAnswer.of(200, "text/csv", "a;b").withHeader("Content-Disposition", "attachment"));
    Reply reply = farm.get("report()");
    assertThat(List.of(
            reply.text(), reply.header("Content-Type"), reply.header("Content-Disposition")))
        .containsExactly("a;b", "text/csv", "attachment");

    farm.service.onCall("report", call -> {
      call.deleteRow("Valves", Map.of("ID", 1));
      return RawAnswer.of(502, "text/html", "<h1>Bad gateway</h1>");
    });
    assertThat(farm.batch(Client.part("GET report()", "")).text())
        .contains("HTTP/1.1 502", "<h1>Bad gateway</h1>");
    assertThat(farm.service.rows("Valves")).hasSize(3);
  }
}
