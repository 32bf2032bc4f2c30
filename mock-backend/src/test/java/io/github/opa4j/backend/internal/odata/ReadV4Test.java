package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadV4Test {
  private final Client shop = new Client(Fixtures.SHOP_V4);

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      Price mul 2 add 1 eq 7 or Stock mod 4 eq 3 and Stock div 2 eq 3 | [2, 3]
      Stock divby 4 eq 2.5 or -Stock eq -4                  | [1, 2]
      not Listed                                            | [2]
      Listed ne true                                        | [2, 3, 4]
      not (ID eq 1 or ID eq 2)                              | [3, 4]
      Name in ('Apple','Melon',null)                        | [1, 2, 4]
      ID in @ids&@ids=[2,3]                                 | [2, 3]
      Name eq @name&@name='Melon'                           | [2]
      'red' in Keywords                                     | [1]
      Keywords/any(k:startswith(k,'cr'))                    | [1]
      Reviews/any()                                         | [1, 2]
      Reviews/all(r:r/Stars ge 4)                           | [2, 3, 4]
      Category/Products/any(p:p/Price gt $it/Price)         | [1]
      Reviews/$count gt 1                                   | [1]
      Category eq null                                      | [4]
      Category/Parent/ID eq 'food'                          | [1, 2]
      Origin/City eq 'Bolzano'                              | [1]
      Size gt Shop.Size'Small'                              | [2, 3]
      Diet has Shop.Diet'Organic'                           | [1]
      Released lt 2024-01-01 and month(Released) eq 7       | [2]
      Released add duration'P1D' eq 2024-02-01              | [1]
      round(Price) eq 1 or floor(Price) eq 2                | [1, 3]
      concat(substring(Name,1,2),trim(' x ')) eq 'ppx'      | [1, 3]
      indexof(Name,'j') eq 6 and length(Name) eq 11         | [3]
      matchesPattern(Name,'^M.*n$')                         | [2]
      isof(Shop.Drink) and Shop.Drink/Litres lt 1           | [3]
      cast(Stock,Edm.String) eq '10'                        | [1]
      """)
  void filters(String filter, String ids) {
    assertThat(shop.get("Products?$filter=" + filter).show("ID")).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
      Readings?$filter=hour(Stamp) eq 10 and time(Stamp) eq 10:00:00 and minute(Clock) eq 30 | Size | [Large]
      Readings?$filter=totalseconds(Span) eq 5400 and totaloffsetminutes(Stamp) eq 60 | Size | [Large]
      Readings?$filter=Stamp gt mindatetime() and Stamp lt now() and now() lt maxdatetime() | Size | [Large]
      Readings?$filter=second(Clock) gt 0 or fractionalseconds(Stamp) gt 0 | Size | []
      Products?$orderby=Size desc                           | ID     | [2, 3, 1, 4]
      Products?$search=apple NOT juice OR "melon"           | ID     | [1, 2]
      Products?$search=bolz("                               | ID     | [1]
      Products?$compute=Price mul Stock as Worth&$filter=Worth gt 10 | Worth | [12, 15.75]
      Products/Shop.Drink                                   | Litres | [0.75]
      Products(1)/Reviews(2)                                | Stars  | 3
      Products(2)/Reviews(1)                                | Stars  | 4
      Products(1)/Keywords?$orderby=$it                     | ~~     | [crisp, red]
      Products(1)/Name                                      | value  | Apple
      Products(1)?$select=Origin/Zip                        | Origin | {Zip=39100}
      Products(1)/Category/$ref                             | @odata.id | http://localhost/odata/Categories('fruit')
      Me                                                    | Theme  | dark
      Categories('all')?$expand=Children($levels=max)       | Children/Children/ID | [[fruit], []]
      Categories('fruit')?$expand=Products($filter=Stock gt 1;$orderby=Price desc;$top=1;$expand=Reviews) | Products/Reviews/Stars | [[4]]
      Categories('fruit')?$expand=Products($count=true;$top=0) | Products@odata.count | 2
      Products(3)?$expand=*                                 | Category/ID | drinks
      """)
  void reads(String url, String path, String expected) {
    assertThat(shop.get(url).show(path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      aggregate(Price with sum as X)                                     | X | [5.75]
      filter(Stock gt 5)/aggregate(Stock with average as X)              | X | [8.5]
      aggregate(Price mul Stock with max as X)                           | X | [15.75]
      aggregate(Reviews/Stars with min as X)                             | X | [3]
      aggregate(CategoryID with countdistinct as X)                      | X | [2]
      groupby((CategoryID),aggregate($count as X))&$orderby=X desc&$top=1 | X | [2]
      groupby((Category/ID),aggregate(Stock))/filter(Stock gt 10)        | Category/ID | [fruit]
      groupby((CategoryID),topcount(1,Price))                            | ID | [2, 3, 4]
      groupby((Size))/orderby(Size desc)/skip(1)/top(2)                  | Size | [Medium, Small]
      groupby((CategoryID),filter($these/aggregate(Stock) gt 10))        | ID | [1, 2]
      search(apple)/compute(Stock add 1 as X)                            | X | [11, 8]
      """)
  void applies(String apply, String path, String expected) {
    assertThat(shop.get("Products?$apply=" + apply).show(path)).isEqualTo(expected);
  }

  @Test
  void answersTheGrandTotalRequestOfUi5() {
    Reply reply =
        shop.get("Products?$apply=concat(aggregate(Stock),groupby((CategoryID),aggregate(Stock))"
            + "/concat(aggregate($count as UI5__count),top(1)))");

    assertThat(reply.text())
        .endsWith("`value`:[{`@odata.id`:null,`Stock`:21},"
            + "{`@odata.id`:null,`UI5__count@odata.type`:`#Decimal`,`UI5__count`:3},"
            + "{`@odata.id`:null,`CategoryID`:`fruit`,`Stock`:14}]}");
  }

  @Test
  void walksHierarchies() {
    String top =
        "Categories?$apply=com.sap.vocabularies.Hierarchy.v1.TopLevels(HierarchyNodes=$root/Categories,"
            + "HierarchyQualifier='Tree',NodeProperty='ID',Levels=2";
    assertThat(shop.get(top + ")").show("DrillState")).isEqualTo("[expanded, collapsed, leaf]");
    Reply expanded = shop.get(top + ",ExpandLevels=[{\"NodeID\":\"food\",\"Levels\":1}])");
    assertThat(expanded.show("ID")).isEqualTo("[all, food, fruit, drinks]");
    assertThat(expanded.show("Rank")).isEqualTo("[0, 1, 2, 3]");
    assertThat(expanded.at("@odata.etag"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .startsWith(shop.get("Categories('all')").header("ETag"));
    assertThat(expanded.show("Depth") + expanded.show("Below"))
        .isEqualTo("[0, 1, 2, 1][3, 1, 0, 0]");
    assertThat(shop.get(
                "Categories?$apply=descendants($root/Categories,Tree,ID,filter(ID eq 'all'),1)")
            .show("DrillState"))
        .isEqualTo("[collapsed, leaf]");
    assertThat(shop.get(
                "Categories?$apply=ancestors($root/Categories,Tree,ID,search(fruit),keep start)")
            .show("ID"))
        .isEqualTo("[all, food, fruit]");
  }

  @Test
  void quotesBigNumbersWhenAsked() {
    String url = "Products?$select=Price,Stock&$top=1&$count=true";

    assertThat(shop.get(url).text())
        .isEqualTo("{`@odata.context`:`http://localhost/odata/$metadata#Products`,"
            + "`@odata.count`:4,`value`:[{`ID`:1,`Price`:0.5,`Stock`:10}]}");
    assertThat(shop.get(url, "Accept: application/json;IEEE754Compatible=true").text())
        .endsWith("`@odata.count`:`4`,`value`:[{`ID`:1,`Price`:`0.5`,`Stock`:10}]}");
  }

  @Test
  void findsKeysOfEveryType() {
    Reply reply = shop.get(
        "Readings(Guid=0a1b2c3d-0000-4000-8000-00000000000f,Big=9007199254740993,Day=2024-02-29,"
            + "Stamp=2024-02-29T09:00:00Z,Clock=08:30:00,Span=duration'PT90M',Size=Shop.Size'Large')");

    assertThat(reply.text())
        .endsWith(
            "`Stamp`:`2024-02-29T10:00:00+01:00`,`Clock`:`08:30:00`,`Span`:`PT1H30M`,`Size`:`Large`}");
  }

  @Test
  void hasNoContentForNull() {
    shop.get("Products(4)/Category").expect(204);
    shop.get("Products(4)/Name").expect(204);
    shop.get("Products(4)/Category/Parent").expect(404);
  }

  @Test
  void pagesWhenTheClientPrefersIt() {
    Reply first = shop.get("Products?$top=3", "Prefer: odata.maxpagesize=2");

    assertThat(first.text())
        .endsWith("`@odata.nextLink`:`http://localhost/odata/Products?$top=3&$skiptoken=2`}");
    assertThat(shop.get("Products?$top=3&$skiptoken=2").show("ID")).isEqualTo("[3]");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      $crossjoin(Products,Categories)                  | $crossjoin in a resource path
      Products?$deltatoken=1                           | $deltatoken
      Products?$filter=geo.length(Name) gt 1           | the function geo.length in an expression
      Products?$filter=ID eq $root/Me/ID               | $root in an expression
      Products?$apply=topsum(5,Price)                  | the transformation topsum
      Products?$apply=groupby((rollup($all,Name)))     | rollup in groupby
      Products?$apply=aggregate(Price with stdev as X) | the aggregation method 'stdev'
      Products?$select=Keywords($top=1)                | query options within $select
      Categories?$expand=Products($filter=$it/ID eq 'x') | $it within $expand
      """)
  void namesWhatItDoesNotSupport(String url, String feature) {
    assertThat(shop.get(url).error()).isEqualTo("501 The mock backend does not support " + feature);
  }
}
