package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.Client.changeSet;
import static io.github.opa4j.backend.internal.odata.Client.part;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever a client garbles, it gets an answer that is no server error. */
@Timeout(300)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("odata.rounds", 2500);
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
      "PATCH Me {`Theme`:{`a`:[1]}}");
  private static final List<String> DRAFTS = List.of(
      "POST Trips(ID=1,IsActiveEntity=true)/Trips.draftEdit?$expand=Stops($expand=Notes) {`PreserveChanges`:false}",
      "POST Trips(ID=1,IsActiveEntity=false)/Trips.draftActivate {}",
      "POST Trips(ID=1,IsActiveEntity=false)/Stops {`City`:`a`,`Notes`:[{`Number`:1}]}",
      "PATCH Trips(ID=1,IsActiveEntity=true)/DraftAdministrativeData {`InProcessByUser`:`a`}",
      "DELETE Trips(ID=1,IsActiveEntity=false)/SiblingEntity",
      "GET Trips?$filter=SiblingEntity/IsActiveEntity eq null&$expand=DraftAdministrativeData");

  private final Random random = new Random(Long.getLong("odata.seed", 20240229));

  @Test
  void v2() {
    mutateAll(Fixtures.SHOP_V2, V2);
  }

  @Test
  void v4() {
    mutateAll(Fixtures.SHOP_V4, V4);
  }

  @Test
  void drafts() {
    mutateAll(Fixtures.TRIPS_V4, DRAFTS);
  }

  private void mutateAll(ServiceDefinition definition, List<String> requests) {
    Client client = new Client(definition);
    List<String> words = new ArrayList<>(NOISE);
    requests.forEach(request -> TOKEN
        .matcher(request)
        .results()
        .map(token -> token.group())
        .filter(word -> word.length() > 1)
        .forEach(words::add));
    Set<Integer> seen = new TreeSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      if (round % 20 == 0) {
        client.service.reset();
        Stream.of("Pay", "restock", "cheaperThan")
            .filter(definition.callables()::contains)
            .forEach(name -> client.service.onCall(name, call -> null));
      }
      boolean batched = round % 5 == 0;
      String request = mutate(batched ? batch(requests) : pick(requests), words);
      try {
        Reply reply = batched
            ? client.send("POST", "$batch", request, "Content-Type: multipart/mixed;boundary=b")
            : send(client, request);
        seen.add(reply.status());
        seen.addAll(reply.statuses());
        assertThat(seen).as("%s%n%s", request, reply.text()).doesNotContain(500);
      } catch (RuntimeException e) {
        throw new AssertionError(request, e);
      }
    }
    assertThat(seen).contains(200, 201, 400, 404);
  }

  private static Reply send(Client client, String request) {
    String[] parts = split(request);
    return client.send(parts[0], parts[1], parts[2], "If-Match: *");
  }

  private static String[] split(String request) {
    int url = Math.max(0, request.indexOf(' '));
    int body =
        request.indexOf(" {", url + 1) < 0 ? request.length() : request.indexOf(" {", url + 1);
    return new String[] {
      request.substring(0, url), request.substring(url, body).strip(), request.substring(body)
    };
  }

  private String batch(List<String> requests) {
    String[] write = split(
        pick(requests.stream().filter(request -> !request.startsWith("GET")).toList()));
    String[] other = split(pick(requests));
    return Client.multipart(
        "b",
        changeSet(part(write[0] + " " + write[1], write[2], "Content-ID: 1", "If-Match: *")),
        part("GET $1?$select=*", ""),
        part(other[0] + " " + other[1], other[2]));
  }

  private String mutate(String text, List<String> words) {
    List<String> tokens = new ArrayList<>(
        TOKEN.matcher(text).results().map(token -> token.group()).toList());
    for (int changes = random.nextInt(4); changes > 0 && !tokens.isEmpty(); changes--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(5)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, pick(words));
        case 2 ->
          tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(12))).clear();
        default -> tokens.set(at, pick(words));
      }
    }
    return String.join("", tokens);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
