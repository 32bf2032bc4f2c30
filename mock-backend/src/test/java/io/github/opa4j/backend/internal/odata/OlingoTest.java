package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.Client.changeSet;
import static io.github.opa4j.backend.internal.odata.Client.part;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import org.apache.olingo.odata2.api.client.batch.BatchSingleResponse;
import org.apache.olingo.odata2.api.edm.Edm;
import org.apache.olingo.odata2.api.edm.EdmEntitySet;
import org.apache.olingo.odata2.api.ep.EntityProvider;
import org.apache.olingo.odata2.api.ep.EntityProviderReadProperties;
import org.apache.olingo.odata2.api.ep.entry.ODataEntry;
import org.apache.olingo.odata2.api.ep.feed.ODataFeed;
import org.apache.olingo.odata2.api.uri.UriParser;
import org.apache.olingo.odata2.core.ODataPathSegmentImpl;
import org.junit.jupiter.api.Test;

/** Apache Olingo's strict V2 parsers, as an independent reader of our answers. */
class OlingoTest {
  private static final String JSON = "application/json";
  private static final EntityProviderReadProperties STRICT =
      EntityProviderReadProperties.init().build();

  private final Client shop = new Client(Fixtures.SHOP_V2);

  @Test
  void readsEverySetAndEachKey() throws Exception {
    for (ServiceDefinition definition :
        List.of(Fixtures.SHOP_V2, Fixtures.SHOP_V2.withGeneratedRows(5, 1))) {
      Client client = new Client(definition);
      Edm edm = edm();
      for (EdmEntitySet set : edm.getEntitySets()) {
        ODataFeed feed = EntityProvider.readFeed(
            JSON, set, body(client.get(set.getName() + "?$inlinecount=allpages")), STRICT);
        assertThat(feed.getEntries())
            .hasSize(client.service.rows(set.getName()).size())
            .hasSize(feed.getFeedMetadata().getInlineCount());
        for (ODataEntry entry : feed.getEntries()) {
          String segment = entry.getMetadata().getUri().replace(Client.ROOT, "");
          assertThat(
                  UriParser.parse(edm, List.of(new ODataPathSegmentImpl(segment, null)), Map.of())
                      .getKeyPredicates())
              .hasSameSizeAs(set.getEntityType().getKeyProperties());
        }
      }
    }
  }

  @Test
  void readsValuesAndExpansions() throws Exception {
    Map<String, Object> order = EntityProvider.readEntry(
            JSON, set("Orders"), body(shop.get("Orders(1)?$expand=Items,Customer")), STRICT)
        .getProperties();

    assertThat(order).containsEntry("Total", new BigDecimal("10.5")).containsEntry("Paid", true);
    assertThat(((Calendar) order.get("Placed")).toInstant()).isEqualTo("2024-01-31T00:00:00Z");
    assertThat(((ODataFeed) order.get("Items")).getEntries()).hasSize(2);
    assertThat(((ODataEntry) order.get("Customer")).getProperties())
        .containsEntry("Address", Map.of("City", "London", "Zip", "N1"));
  }

  @Test
  void readsLinksPropertiesAndErrors() throws Exception {
    assertThat(EntityProvider.readLinks(JSON, set("Tags"), body(shop.get("Orders(2)/$links/Tags"))))
        .containsExactly(Client.ROOT + "Tags('gift')");
    assertThat(
            EntityProvider.readErrorDocument(body(shop.get("Orders(9)")), JSON).getMessage())
        .isEqualTo("There is no entity at Orders(9)");
  }

  @Test
  void readsBatches() throws Exception {
    Reply reply = shop.batch(
        changeSet(
            part("POST Orders", "{`Note`:`Grüße`}", "Content-ID: 1"),
            part("DELETE Orders(1)", "", "Content-ID: 2")),
        changeSet(part("DELETE Orders(9)", "")),
        part("GET Orders/$count", ""));

    List<BatchSingleResponse> responses =
        EntityProvider.parseBatchResponse(body(reply), reply.header("Content-Type"));

    assertThat(responses)
        .map(BatchSingleResponse::getStatusCode)
        .containsExactly("201", "204", "404", "200");
    assertThat(responses.get(0).getContentId()).isEqualTo("1");
    assertThat(responses.get(0).getBody()).contains("Grüße").endsWith("}}");
    assertThat(responses.get(3).getBody()).isEqualTo("3");
  }

  private Edm edm() throws Exception {
    return EntityProvider.readMetadata(body(shop.get("$metadata")), true);
  }

  private EdmEntitySet set(String name) throws Exception {
    return edm().getDefaultEntityContainer().getEntitySet(name);
  }

  private static InputStream body(Reply reply) {
    return new ByteArrayInputStream(reply.response().body());
  }
}
