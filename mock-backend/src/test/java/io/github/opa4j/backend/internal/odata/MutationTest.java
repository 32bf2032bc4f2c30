package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.Client.changeSet;
import static io.github.opa4j.backend.internal.odata.Client.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Whatever a client garbles, it soon gets an answer that is no server error. */
@PropertyDefaults(tries = 800)
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class MutationTest {
  private static final Pattern TOKEN = Pattern.compile("(?s)[$@]?\\w+|\r\n|.");
  private static final List<String> NOISE = List.of(
      "(",
      ")",
      "'",
      "`",
      "/",
      ",",
      ";",
      "=",
      "&",
      "%",
      "%00",
      " ",
      "-",
      "*",
      "null",
      "0",
      "1e999",
      "99999999999999999999",
      "{}",
      "[]",
      "[null]",
      "$count",
      "$ref",
      "$value",
      "$links",
      "$it",
      "$1",
      "@a",
      "\r\n",
      "ü",
      ".",
      "true",
      "POST",
      "DELETE",
      "PUT");

  private static final List<String> V2 = List.of(
      "GET Orders?$filter=(substringof('a',tolower(Note)) or Total div 2 gt 1.5m) and Placed lt datetime'2024-02-01T00:00'&$orderby=Customer/Name desc",
      "GET Customers('ada')/Orders?$expand=Items,Tags/Orders&$select=Note,Items/Product&$top=2&$skip=1&$inlinecount=allpages&search=a",
      "GET Orders(1)/Items(OrderID=1,Position=2)/Product/$value",
      "GET Sales/$count?$select=Region,Revenue&$filter=startswith(Region,'N')",
      "GET Readings?$filter=Clock eq time'PT8H' or Bytes eq binary'FF' or Guid eq guid'0a1b2c3d-0000-4000-8000-00000000000f'",
      "POST Orders {`Total`:`1`,`Placed`:`/Date(0)/`,`Items`:{`results`:[{`Position`:1}]},`Customer`:{`__metadata`:{`uri`:`Customers('ada')`}}}",
      "PUT Customers('ada') {`Name`:`A`,`Address`:{`City`:`B`},`Orders`:[{`OrderID`:1,`Tags`:[{`Label`:`x`}]}]}",
      "POST Orders(3)/$links/Tags {`uri`:`Tags('gift')`}",
      "DELETE Orders(1)/$links/Customer",
      "POST Pay?OrderID=1&On=datetime'2024-01-01T00:00'",
      "PUT Files(1)/$value text");
  private static final List<String> V4 = List.of(
      "GET Products?$filter=Reviews/any(r:r/Stars in (1,2)) or Diet has Shop.Diet'Vegan' and Released add duration'P1D' gt 2024-01-01&$count=true",
      "GET Products?$filter=isof(Shop.Drink) or round(-Price mod 2) eq cast(Name,Edm.Int32) or substring(Name,1,2) eq @a&@a='x'&$search=a OR NOT b",
      "GET Categories('all')?$expand=Children($levels=2;$expand=Products($select=Origin/City;$orderby=Size desc;$top=1),Parent/$ref)",
      "GET Products?$apply=compute(Price mul 2 as D)/groupby((Category/ID,Size),aggregate(D with sum as S,$count as N,Stock))/concat(top(1),identity)&$orderby=S",
      "GET Categories?$apply=ancestors($root/Categories,Tree,ID,filter(ID eq 'fruit'),keep start)/H.TopLevels(HierarchyQualifier='Tree',Levels=2)",
      "GET Products(1)/Keywords?$filter=length($it) gt 1&$orderby=$it&$apply=top(2)",
      "GET Products?$apply=groupby((Category),filter($these/aggregate(Reviews/Stars with max) gt 1))/aggregate(Name with min as M)&$select=M",
      "GET Products/Shop.Drink(3)/Category/Products/$ref",
      "GET cheaperThan(price=1.5)?$expand=Category&$compute=Stock add 1 as X",
      "POST Products(1)/Shop.restock?$select=Name {`amount`:1}",
      "POST Categories('food')/Products {`Size`:`Small`,`Keywords`:[`a`],`Origin`:{`Zip`:`1`},`Reviews`:[{`Stars`:1}],`Category@odata.bind`:`Categories('all')`}",
      "PATCH Products(1) {`Category`:{`ID`:`fruit`,`Children`:[{`ID`:`x`}]},`Reviews`:[{`Number`:1}]}",
      "PUT Products(1)/Origin/City {`value`:`x`}",
      "DELETE Products(1)/Reviews(1)",
      "GET Products/1/Reviews/1/Stars",
      "GET Products?$apply=search(O'Neil OR `a b`)/filter(ID gt 0)&$expand=Reviews($search=it's;$top=1)",
      "PATCH Me {`Theme`:{`a`:[1]}}");
  private static final List<String> DRAFTS = List.of(
      "POST Trips(ID=1,IsActiveEntity=true)/Trips.draftEdit?$expand=Stops($expand=Notes) {`PreserveChanges`:false}",
      "POST Trips(ID=1,IsActiveEntity=false)/Trips.draftActivate {}",
      "POST Trips(ID=1,IsActiveEntity=false)/Stops {`City`:`a`,`Notes`:[{`Number`:1}]}",
      "PATCH Trips(ID=1,IsActiveEntity=true)/DraftAdministrativeData {`InProcessByUser`:`a`}",
      "DELETE Trips(ID=1,IsActiveEntity=false)/SiblingEntity",
      "GET Trips?$filter=SiblingEntity/IsActiveEntity eq null&$expand=DraftAdministrativeData");

  private static final List<String> HEADERS = List.of(
      "If-Match: *",
      "If-Match: W/`1`,`a`",
      "If-None-Match: *",
      "Prefer: odata.maxpagesize=1,return=minimal",
      "Content-Type: application/json;charset=utf-8",
      "X-HTTP-Method: MERGE",
      "Slug: a%20b.txt",
      "SAP-ContextId: 1");
  private static final Duration HANG = Duration.ofMinutes(1);

  @Provide
  Arbitrary<List<Integer>> choices() {
    return Choices.upTo(80);
  }

  @Property(seed = "2")
  void v2(@ForAll("choices") List<Integer> choices) {
    garble(Fixtures.SHOP_V2, V2, new Choices(choices));
  }

  @Property(seed = "4")
  void v4(@ForAll("choices") List<Integer> choices) {
    garble(Fixtures.SHOP_V4, V4, new Choices(choices));
  }

  @Property(seed = "5")
  void drafts(@ForAll("choices") List<Integer> choices) {
    garble(Fixtures.TRIPS_V4, DRAFTS, new Choices(choices));
  }

  /** Sends three requests, so that the later ones meet what the first has done. */
  private static void garble(ServiceDefinition definition, List<String> requests, Choices random) {
    Client client = new Client(definition);
    Stream.of("Pay", "restock", "cheaperThan")
        .filter(definition.callables()::contains)
        .forEach(name -> client.service.onCall(name, call -> null));
    for (int i = 0; i < 3; i++) {
      String[] request = switch (random.nextInt(8)) {
        case 5, 6 ->
          new String[] {
            "POST",
            "$batch",
            mutate(batch(requests, random), requests, random),
            "Content-Type: multipart/mixed;boundary=b"
          };
        case 7 ->
          new String[] {
            "POST",
            "$batch",
            mutate(jsonBatch(requests, random), requests, random),
            "Content-Type: application/json"
          };
        default -> withHeader(split(mutate(random.pick(requests), requests, random)), random);
      };
      String shown = String.join(" ", request);
      Reply reply = assertTimeoutPreemptively(
          HANG, () -> client.send(request[0], request[1], request[2], request[3]), shown);
      assertThat(reply.statuses()).as("%s%n%s", shown, reply.text()).doesNotContain(500);
      assertThat(reply.status()).as("%s%n%s", shown, reply.text()).isNotEqualTo(500);
      assertThat(reply.text()).as(shown).doesNotContain("`status`:500");
      Statistics.collect(reply.status());
    }
    Statistics.coverage(seen -> Stream.of(200, 201, 400, 404)
        .forEach(status -> seen.check(status).count(count -> count > 0)));
  }

  private static String[] withHeader(String[] request, Choices random) {
    String[] header = (random.nextBoolean() ? random.pick(HEADERS) : HEADERS.get(0)).split(":", 2);
    String value = random.nextInt(4) == 3 ? mutate(header[1], HEADERS, random) : header[1];
    return new String[] {request[0], request[1], request[2], header[0] + ":" + value};
  }

  private static String jsonBatch(List<String> requests, Choices random) {
    String[] first = split(random.pick(requests));
    return "{`requests`:[{`id`:`1`,`atomicityGroup`:`g`,`method`:`%s`,`url`:`%s`,`headers`:{`if-match`:`*`},`body`:%s},{`id`:`2`,`dependsOn`:[`1`],`method`:`get`,`url`:`$1`}]}"
        .formatted(first[0], first[1], first[2].isEmpty() ? "null" : first[2]);
  }

  private static String[] split(String request) {
    int url = Math.max(0, request.indexOf(' '));
    int body =
        request.indexOf(" {", url + 1) < 0 ? request.length() : request.indexOf(" {", url + 1);
    return new String[] {
      request.substring(0, url), request.substring(url, body).strip(), request.substring(body)
    };
  }

  private static String batch(List<String> requests, Choices random) {
    String[] write = split(random.pick(
        requests.stream().filter(request -> !request.startsWith("GET")).toList()));
    String[] other = split(random.pick(requests));
    return Client.multipart(
        "b",
        changeSet(part(write[0] + " " + write[1], write[2], "Content-ID: 1", "If-Match: *")),
        part("GET $1?$select=*", ""),
        part(other[0] + " " + other[1], other[2]));
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(token -> token.group()).toList();
  }

  private static String word(List<String> sources, Choices random) {
    return random.pick(random.nextBoolean() ? NOISE : tokens(random.pick(sources)));
  }

  private static String mutate(String text, List<String> sources, Choices random) {
    List<String> tokens = new ArrayList<>(tokens(text));
    for (int changes = random.nextInt(4); changes > 0 && !tokens.isEmpty(); changes--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(5)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, word(sources, random));
        case 2 ->
          tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(12))).clear();
        default -> tokens.set(at, word(sources, random));
      }
    }
    return String.join("", tokens);
  }
}
