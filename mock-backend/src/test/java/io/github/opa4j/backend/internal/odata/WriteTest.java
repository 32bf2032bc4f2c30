package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteTest {
  private final Client v2 = new Client(Fixtures.SHOP_V2);
  private final Client v4 = new Client(Fixtures.SHOP_V4);

  @Test
  void createsDeeplyWithGeneratedKeys() {
    Reply reply = v2.send(
            "POST",
            "Orders",
            "{`Placed`:`\\/Date(0)\\/`,`Customer`:{`__metadata`:{`uri`:`Customers('ada')`}},"
                + "`Items`:[{`Position`:10,`Product`:`Jam`},{`Product`:`Oil`}]}")
        .expect(201);

    assertThat(reply.header("Location")).isEqualTo(Client.ROOT + "Orders(4)");
    assertThat(reply.show("CustomerID") + reply.show("Paid") + reply.show("Placed"))
        .isEqualTo("adafalse/Date(0)/");
    assertThat(reply.show("Items/Position")).isEqualTo("[10, 11]");
    assertThat(v2.get("Orders(4)/Items").show("OrderID")).isEqualTo("[4, 4]");
  }

  @Test
  void createsThroughNavigations() {
    assertThat(v2.send("POST", "Customers('ada')/Orders", "{}").show("CustomerID"))
        .isEqualTo("ada");
    Reply review =
        v4.send("POST", "Products(2)/Reviews", "{`Number`:2,`Stars`:1}").expect(201);

    assertThat(review.header("Location")).isEqualTo(Client.ROOT + "Products(2)/Reviews(2)");
    assertThat(v4.get("Products?$top=2&$expand=Reviews").show("Reviews/Stars"))
        .isEqualTo("[[5, 3], [4, 1]]");
    assertThat(v4.send("POST", "Products(2)/Reviews", "{`Number`:2}").error())
        .isEqualTo("409 Reviews(2) exists already");
  }

  @Test
  void mergesAndReplaces() {
    v2.send("POST", "Orders(1)", "{`Note`:`Knock`,`OrderID`:99}", "X-HTTP-Method: MERGE")
        .expect(204);
    assertThat(v2.service.rows("Orders").get(0))
        .containsEntry("OrderID", 1)
        .containsEntry("Note", "Knock")
        .containsEntry("Paid", true);

    v2.send("PUT", "Orders(1)", "{`Total`:`1.25`}").expect(204);
    assertThat(v2.service.rows("Orders").get(0))
        .containsEntry("Total", new BigDecimal("1.25"))
        .containsEntry("Note", null)
        .containsEntry("Paid", false);
  }

  @Test
  void patchesPartsOfComplexValuesAndSingletons() {
    assertThat(v4.send("PATCH", "Products(1)", "{`Origin`:{`Zip`:`1`}}").show("Origin"))
        .isEqualTo("{City=Bolzano, Zip=1}");
    v4.send("PATCH", "Me", "{`Font`:`large`}", "Prefer: return=minimal").expect(204);
    assertThat(v4.service.rows("Me"))
        .containsExactly(Map.of("Name", "Ada", "Theme", "dark", "Font", "large"));
  }

  @Test
  void updatesDeeply() {
    v4.send(
            "PATCH",
            "Products(1)",
            "{`Category@odata.bind`:`Categories('food')`,`Reviews`:[{`Number`:2,`Stars`:1},{`Number`:7}]}")
        .expect(200);

    Reply product = v4.get("Products(1)?$expand=Reviews");
    assertThat(product.show("CategoryID")
            + product.show("Reviews/Number")
            + product.show("Reviews/Stars"))
        .isEqualTo("food[2, 7][1, null]");
  }

  @Test
  void writesSingleProperties() {
    v4.send("PUT", "Products(1)/Origin/City", "{`value`:`Meran`}").expect(204);
    v4.send("PUT", "Products(1)/Stock/$value", "12").expect(204);
    v4.send("DELETE", "Products(1)/Name", "").expect(204);
    v4.send("POST", "Products(1)/Keywords", "{`value`:`sweet`}").expect(204);

    assertThat(v4.service.rows("Products").get(0))
        .containsEntry("Origin", Map.of("City", "Meran", "Zip", "39100"))
        .containsEntry("Stock", 12)
        .containsEntry("Name", null)
        .containsEntry("Keywords", List.of("red", "crisp", "sweet"));
  }

  @Test
  void deletesPartsButNotAssociates() {
    v2.send("DELETE", "Orders(1)", "").expect(204);

    assertThat(v2.get("Items").show("OrderID")).isEqualTo("[2]");
    assertThat(v2.get("Tags?$expand=Orders").show("Orders/OrderID")).isEqualTo("[[2], []]");
    v2.send("DELETE", "Orders(1)", "").expect(404);
  }

  @Test
  void linksAndUnlinks() {
    v2.send("POST", "Orders(3)/$links/Tags", "{`uri`:`" + Client.ROOT + "Tags('rush')`}")
        .expect(204);
    v2.send("DELETE", "Tags('gift')/$links/Orders(1)", "").expect(204);
    assertThat(v2.get("Orders?$expand=Tags").show("Tags/Label"))
        .isEqualTo("[[rush], [gift], [rush]]");

    v4.send("PUT", "Products(4)/Category/$ref", "{`@odata.id`:`Categories('food')`}")
        .expect(204);
    v4.send("DELETE", "Categories('fruit')/Products/$ref?$id=Products(1)", "").expect(204);
    assertThat(v4.get("Products").show("CategoryID")).isEqualTo("[null, fruit, drinks, food]");
  }

  @Test
  void storesMedia() {
    assertThat(v2.send("POST", "Files", "a;b", "Content-Type: text/csv", "Slug: M%C3%A4rz.csv")
            .show("FileName"))
        .isEqualTo("März.csv");
    assertThat(v2.get("Files(1)/$value").text()).isEqualTo("a;b");
    v4.send("PUT", "Products(1)/Photo", "<svg/>", "Content-Type: image/svg+xml").expect(204);
    assertThat(v4.get("Products(1)/Photo").header("Content-Type")).isEqualTo("image/svg+xml");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      POST   | Products    | {`ID`:1}          | 409 Products(1) exists already
      POST   | Products    | {`Colour`:`red`}  | 400 Colour of Products is not in the metadata: 'red'
      PATCH  | Products(1) | {`Stock`:`many`}  | 400 Stock of Products is not of type Edm.Int32: 'many'
      PATCH  | Products(1) | {`Price`:`1,5`}   | 400 Price of Products is not of type Edm.Decimal: '1,5'
      PATCH  | Products(1) | {`Size`:`Huge`}   | 400 Size of Products is not of type example.shop.Size: 'Huge'
      PATCH  | Products(1) | {`Name`:`123456789012345678901`} | 400 Name of Products is longer than its MaxLength of 20: '123456789012345678901'
      POST   | Products    | {`Reviews`:[{`Stars`:-1}]} | 400 Stars of Review is not of type Edm.Byte: '-1'
      POST   | Products    | {`Category@odata.bind`:`Categories('x')`} | 400 Category of Products refers to an entity that does not exist: 'Categories('x')'
      POST   | Products    | []                | 400 The body must be a JSON object
      DELETE | Products    | ""                | 405 'DELETE' is not allowed for 'Products'
      POST   | Products(1) | {}                | 405 'POST' is not allowed for 'Products(1)'
      """)
  void refusesAndChangesNothing(String method, String url, String body, String error) {
    List<Map<String, Object>> before = v4.service.rows("Products");

    assertThat(v4.send(method, url, body).error()).isEqualTo(error);
    assertThat(v4.service.rows("Products")).isEqualTo(before);
  }

  @Test
  void refusesNullButFillsWhatIsLeftOut() {
    assertThat(v2.send("POST", "Customers", "{`Name`:null}").error())
        .isEqualTo("400 Name of Customers must not be null");
    assertThat(
            v2.send("MERGE", "Customers('ada')", "{`Name`:null}", "If-Match: *").error())
        .isEqualTo("400 Name of Customers must not be null");
    assertThat(v2.send("POST", "Customers", "{`CustomerID`:``}").text())
        .contains("`CustomerID`:`1`,`Name`:``");
  }

  @Test
  void guardsChangesWithEtags() {
    String etag = v2.get("Customers('ada')").show("__metadata/etag");
    v2.get("Customers('ada')", "If-None-Match: " + etag).expect(304);
    v2.send("MERGE", "Customers('ada')", "{`Name`:`A`}").expect(428);

    String next = v2.send("MERGE", "Customers('ada')", "{`Name`:`A`}", "If-Match: " + etag)
        .expect(204)
        .header("ETag");

    assertThat(v2.get("Customers('ada')").show("Version")).isEqualTo("2");
    assertThat(v2.send("DELETE", "Customers('ada')", "", "If-Match: " + etag).error())
        .isEqualTo("412 Customers('ada') has changed since it was read");
    v2.service.updateRow("Customers", Map.of("CustomerID", "ada"), Map.of("Name", "Other"));
    v2.send("DELETE", "Customers('ada')", "", "If-Match: " + next).expect(412);
    v2.send("DELETE", "Customers('ada')", "", "If-Match: *").expect(204);
  }

  @Test
  void keepsTheEtagOfADataFileUntilTheRowChanges() {
    v4.service.replaceRows("Products", Fixtures.rows("[{`ID`:1,`@odata.etag`:`W/\\`7\\``}]"));

    assertThat(v4.get("Products(1)").header("ETag")).isEqualTo("W/\"7\"");
    v4.send("PATCH", "Products(1)", "{`Stock`:1}", "If-Match: W/\"7\"").expect(200);
    v4.send("PATCH", "Products(1)", "{`Stock`:2}", "If-Match: W/\"7\"").expect(412);
  }

  @Test
  void checksCsrfTokensAndLetsThemExpire() {
    v2.service.requireCsrfToken(true);
    assertThat(v2.send("POST", "Orders", "{}").expect(403).header("X-CSRF-Token"))
        .isEqualTo("Required");
    v2.batch(Client.changeSet(Client.part("POST Orders", "{}"))).expect(403);
    v2.batch(Client.part("GET Orders", "")).expect(202);
    String token =
        "X-CSRF-Token: " + v2.send("HEAD", "", "", "x-csrf-token: Fetch").header("X-CSRF-Token");
    v2.send("POST", "Orders", "{}", token).expect(201);

    v2.service.expireCsrfToken();

    v2.send("POST", "Orders", "{}", token).expect(403);
    assertThat(v2.service.rows("Orders")).hasSize(4);
  }
}
