package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.RandomExpressions.property;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.internal.odata.RandomExpressions.Node;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class QueryPropertyTest {
  @Provide
  Arbitrary<List<Integer>> choices() {
    return Choices.upTo(300);
  }

  @Property(seed = "4711", tries = 1200)
  void filtersSortsAndPagesAsPlainJavaDoes(
      @ForAll boolean v2,
      @ForAll("choices") List<Integer> query,
      @ForAll("choices") List<Integer> data) {
    RandomExpressions values = new RandomExpressions(new Choices(data), v2);
    List<Map<String, Object>> rows =
        IntStream.range(0, data.size() / 10).mapToObj(values::row).toList();
    Client client = new Client(definition(v2).withRows(Map.of("Rows", rows)));
    Choices random = new Choices(query);
    RandomExpressions any = new RandomExpressions(random, v2);
    Node<Boolean> filter = any.condition(3);
    List<String> keys = new ArrayList<>();
    Comparator<Map<String, Object>> order = order(any.number(1), keys, random);
    order = random.nextBoolean() ? order(any.text(1), keys, random).thenComparing(order) : order;
    order = random.nextBoolean()
        ? order(property("Day", LocalDate.class), keys, random).thenComparing(order)
        : order;
    int skip = random.nextInt(random.nextBoolean() ? 3 : 40);
    int top = random.nextBoolean() ? random.nextInt(12) : 100;
    List<Map<String, Object>> matching = rows.stream()
        .filter(row -> Boolean.TRUE.equals(filter.value().apply(row)))
        .toList();
    String options = "$filter=" + encode(filter.text()) + "&$orderby="
        + encode(String.join(",", keys)) + "&$skip=" + skip + "&$top=" + top;

    assertThat(client.get("Rows?$select=ID&" + options).show("ID"))
        .as("%s ordered by %s", filter.text(), keys)
        .isEqualTo(matching.stream()
            .sorted(order)
            .skip(skip)
            .limit(top)
            .map(row -> row.get("ID"))
            .toList()
            .toString());
    Statistics.label("the filter tells rows apart")
        .collect(!matching.isEmpty() && matching.size() < rows.size())
        .coverage(share -> share.check(true).percentage(percent -> percent > 30));
  }

  private static ServiceDefinition definition(boolean v2) {
    String xml = """
        <Edmx Version="%s"><Schema Namespace="S"><EntityType Name="Row"><Key><PropertyRef Name="ID"/></Key>
        <Property Name="ID" Type="Edm.Int32"/><Property Name="Name" Type="Edm.String"/><Property Name="Count" Type="Edm.Int32"/>
        <Property Name="Price" Type="Edm.Decimal"/><Property Name="Flag" Type="Edm.Boolean"/><Property Name="Day" Type="Edm.%s"/>
        </EntityType><EntityContainer Name="C"><EntitySet Name="Rows" EntityType="S.Row"/></EntityContainer></Schema></Edmx>
        """.formatted(v2 ? "1.0" : "4.0", v2 ? "DateTime" : "Date");
    return ServiceDefinition.parse(xml.getBytes(UTF_8), List.of());
  }

  private <T extends Comparable<? super T>> Comparator<Map<String, Object>> order(
      Node<T> key, List<String> keys, Choices random) {
    String direction = List.of("", " asc", " desc").get(random.nextInt(3));
    keys.add(0, key.text() + direction);
    Comparator<Map<String, Object>> ascending =
        Comparator.comparing(key.value(), Comparator.nullsFirst(Comparator.<T>naturalOrder()));
    return direction.equals(" desc") ? ascending.reversed() : ascending;
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
