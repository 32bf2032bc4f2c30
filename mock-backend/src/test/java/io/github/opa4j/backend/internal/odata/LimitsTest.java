package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.error.Limits;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LimitsTest {
  private final Client shop = new Client(Fixtures.SHOP_V4);

  @Test
  void boundsSizes() {
    assertThat(shop.send("POST", "Products", " ".repeat(Limits.BODY_BYTES + 1)).error())
        .isEqualTo("413 The body is larger than the limit of 16777216 bytes");
    assertThat(shop.get("Products?x=" + "x".repeat(Limits.URL_LENGTH)).error())
        .isEqualTo("414 The URL is longer than the limit of 65536 characters");
    assertThat(
            shop.batch(Collections.nCopies(1001, Client.part("GET Me", "")).toArray(String[]::new))
                .error())
        .isEqualTo("413 The batch has more than the limit of 1000 operations");
  }

  @Test
  void boundsTheAnswersToOneRequestTogether() {
    AnswerRoom room = new AnswerRoom();
    byte[] mebibyte = new byte[1 << 20];
    LongStream.range(0, Limits.answerBytes() >> 20).forEach(i -> room.take(mebibyte));
    Iterable<String> endless = () -> Stream.generate(() -> "row").iterator();

    assertThatThrownBy(() -> room.json(endless))
        .isInstanceOf(ODataException.class)
        .hasMessageMatching(
            "The answer is larger than the limit of \\d+ MiB, an eighth of the JVM's heap.*");
  }

  @Test
  void refusesMoreGeneratedRowsThanFit() {
    assertThatThrownBy(() -> Fixtures.TRIPS_V4.withGeneratedRows(Integer.MAX_VALUE, 1))
        .hasMessageMatching(
            "2147483647 rows for each of \\d+ entity sets do not fit into half of the JVM's heap.* Generate at most \\d+, or raise -Xmx");
  }

  @Test
  void boundsDepths() {
    String tooDeep = "400 The expression is nested deeper than the limit of 100 levels";
    for (String filter : List.of(
        "(".repeat(9000),
        "not ".repeat(9000),
        "ID" + " add 1".repeat(9000),
        "Category" + "/Parent".repeat(9000))) {
      assertThat(shop.get("Products?$filter=" + filter).error()).isEqualTo(tooDeep);
    }
    assertThat(shop.get(
                "Categories?$expand=" + "Parent($expand=".repeat(10) + "Parent" + ")".repeat(10))
            .error())
        .isEqualTo("400 $expand is nested deeper than the limit of 10 levels");
    shop.get("Products?$apply=" + "concat(".repeat(5000) + "identity" + ")".repeat(5000))
        .expect(400);
    shop.get("Products?$search=" + "(".repeat(9000)).expect(400);
    shop.send("POST", "Products", "{`a`:".repeat(9000)).expect(400);
    shop.get("Categories('all')" + "/Children('food')/Parent".repeat(2000)).expect(400);
    shop.get("Products?$select=Origin" + "/City".repeat(9000)).expect(400);
    shop.get("Me?$select=Any" + "/Thing".repeat(9000)).expect(400);
  }

  @Test
  void takesTheLongFlatFiltersThatUi5Builds() {
    String filter = IntStream.range(3, 3000)
        .mapToObj(id -> "(ID eq " + id + ")")
        .collect(Collectors.joining(" or "));

    assertThat(shop.get("Products?$filter=" + filter).show("ID")).isEqualTo("[3, 4]");
  }

  @Test
  void boundsWorkThatAShortUrlMultiplies() {
    shop.service.addRows(
        "Products",
        IntStream.range(10, 110)
            .mapToObj(id -> Map.of("ID", id, "CategoryID", "food"))
            .toList());
    String steps =
        "400 The query needs more than the limit of " + Limits.EVALUATION_STEPS + " steps";

    assertThat(shop.get("Products?$filter=" + "Category/Products/any(p:".repeat(8) + "false"
                + ")".repeat(8))
            .error())
        .startsWith(steps);
    assertThat(shop.get("Products?$filter=matchesPattern('" + "a".repeat(60) + "','(.*a){20}b')")
            .error())
        .startsWith(steps);
    assertThat(shop.get("Products?$apply=" + "concat(identity,identity)/".repeat(60) + "top(1)")
            .error())
        .startsWith(steps);
    assertThat(shop.get(
                "Categories?$expand=" + "Products($select=ID;$expand=Category($expand=".repeat(4)
                    + "Products/$ref" + "))".repeat(4))
            .error())
        .isEqualTo("400 $expand yields more than the limit of 200000 entities");
  }
}
