package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.Client.changeSet;
import static io.github.opa4j.backend.internal.odata.Client.multipart;
import static io.github.opa4j.backend.internal.odata.Client.part;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BatchTest {
  private static final String TYPE = "Content-Type: multipart/mixed;boundary=b";

  private final Client v2 = new Client(Fixtures.SHOP_V2);
  private final Client v4 = new Client(Fixtures.SHOP_V4);

  @Test
  void framesAnswersExactly() {
    Reply reply = v4.batch(
        part("GET Products/$count", ""),
        changeSet("Content-ID:0.1\r\n" + part("DELETE Products(4)", "")));

    String http = "Content-Type: application/http\r\nContent-Transfer-Encoding: binary\r\n";
    assertThat(reply.expect(200).text().replaceAll("_[-0-9a-f]{36}", ""))
        .isEqualTo("--batch\r\n" + http
            + "\r\nHTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Type: text/plain;charset=utf-8\r\nOData-Version: 4.0\r\n\r\n4\r\n"
            + "--batch\r\nContent-Type: multipart/mixed; boundary=changeset\r\n\r\n--changeset\r\n"
            + http
            + "Content-ID: 0.1\r\n\r\nHTTP/1.1 204 No Content\r\nContent-Length: 0\r\nOData-Version: 4.0\r\n\r\n\r\n"
            + "--changeset--\r\n\r\n--batch--\r\n");
  }

  @Test
  void rollsAChangeSetBackAndGoesOnInV2() {
    Reply reply = v2.batch(
        changeSet(
            part("POST Orders", "{}", "Content-ID: a"),
            part("DELETE Orders(1)", ""),
            part("MERGE Orders(2)", "{`Total`:`x`}", "Content-ID: c")),
        part("GET $a", ""),
        part("GET Orders/$count", ""));

    assertThat(reply.expect(202).statuses()).containsExactly(400, 424, 200);
    assertThat(reply.text())
        .contains("`target`:`Total`,`severity`:`error`,`transition`:`true`,`ContentID`:`c`");
    assertThat(v2.get("Orders").show("OrderID")).isEqualTo("[1, 2, 3]");
    assertThat(v2.service.rows("Items")).hasSize(3);
  }

  @Test
  void stopsAtAFailureInV4UnlessAskedToGoOn() {
    String body = multipart("b", part("GET Products(9)", ""), part("GET Products(1)", ""));

    assertThat(v4.send("POST", "$batch", body, TYPE).statuses()).containsExactly(404);
    assertThat(v4.send("POST", "$batch", body, TYPE, "Prefer: odata.continue-on-error")
            .statuses())
        .containsExactly(404, 200);
  }

  @Test
  void resolvesContentIdsWithinAndAfterTheirChangeSet() {
    Reply reply = v2.batch(
        changeSet(
            part("POST Customers", "{`CustomerID`:`new`,`Name`:`Jürgen`}", "Content-ID: id-1"),
            part("POST Orders", "{`Customer`:{`__metadata`:{`uri`:`$id-1`}}}", "Content-ID: id-2"),
            part("POST $id-2/Items", "{`Product`:`Jam`}")),
        part("GET $id-2?$expand=Items,Customer&$select=Items/Product,Customer/Name", ""));

    assertThat(reply.statuses()).containsExactly(201, 201, 201, 200);
    assertThat(reply.text().substring(reply.text().indexOf("200 OK")))
        .contains("`Product`:`Jam`", "`Name`:`Jürgen`");
  }

  @Test
  void acceptsTheEtagFromBeforeTheChangeSet() {
    String etag = "If-Match: " + v4.get("Categories('food')").header("ETag");

    Reply reply = v4.batch(changeSet(
        part("PATCH Categories('food')", "{`Depth`:1}", etag),
        part("PATCH Categories('food')", "{`Depth`:2}", etag)));

    assertThat(reply.statuses()).containsExactly(200, 200);
  }

  @Test
  void readsBareLineFeedsPreamblesAndAbsoluteUrls() {
    String body = multipart(
        "b",
        part("GET " + Client.ROOT + "Orders(1)", ""),
        part("GET /sap/opu/odata/SHOP/Orders?$filter=OrderID eq 2", ""));

    Reply reply = v2.send(
        "POST",
        "$batch?sap-client=100",
        "preamble\n" + body.replace("\r", "") + "epilogue",
        "Content-Type: multipart/mixed; boundary=\"b\"");

    assertThat(reply.statuses()).containsExactly(200, 200);
  }

  @Test
  void refusesABrokenBatchBeforeAnyOfItRuns() {
    String create = changeSet(part("POST Orders", "{}"));

    assertThat(v2.send("POST", "$batch", multipart("b", create).replace("--b--", ""), TYPE)
            .error())
        .isEqualTo("400 The batch lacks the closing boundary '--b--'");
    assertThat(v2.batch(create, changeSet(part("GET Orders", ""))).error())
        .isEqualTo("400 A change set cannot hold the read of 'Orders'");
    assertThat(v2.service.rows("Orders")).hasSize(3);
  }

  @Test
  void runsJsonBatches() {
    Reply reply = v4.send("POST", "$batch", """
        {`requests`:[
          {`id`:`1`,`atomicityGroup`:`g`,`method`:`delete`,`url`:`Products(1)`},
          {`id`:`2`,`atomicityGroup`:`g`,`method`:`delete`,`url`:`Products(9)`},
          {`id`:`3`,`dependsOn`:[`g`],`method`:`get`,`url`:`Products`},
          {`id`:`4`,`method`:`patch`,`url`:`Products(1)`,`body`:{`Stock`:0}}]}
        """, "Content-Type: application/json");

    assertThat(reply.show("responses/status")).isEqualTo("[424, 404, 424, 200]");
    assertThat(v4.get("Products(1)").show("Stock")).isEqualTo("0");
  }
}
