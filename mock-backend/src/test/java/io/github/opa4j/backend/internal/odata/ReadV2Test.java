package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadV2Test {
  private final Client shop = new Client(Fixtures.SHOP_V2);

  @Test
  void writesAnEntityAsGatewayDoes() {
    Reply reply = shop.get("Orders(1)?$select=Total,Placed,Paid,Items");

    assertThat(reply.text())
        .isEqualTo(
            "{`d`:{`__metadata`:{`id`:`http://localhost/odata/Orders(1)`,"
                + "`uri`:`http://localhost/odata/Orders(1)`,`type`:`Shop.Order`},`Total`:`10.5`,`Paid`:true,"
                + "`Placed`:`/Date(1706659200000)/`,`Items`:{`__deferred`:{`uri`:`http://localhost/odata/Orders(1)/Items`}}}}");
    assertThat(reply.header("DataServiceVersion")).isEqualTo("2.0");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      Orders?$orderby=Total desc&$skip=1&$top=1                     | OrderID  | [1]
      Orders?$filter=Total gt 9.5m and not substringof('Ring',Note) | OrderID  | [3]
      Orders?$filter=substringof('it''s',tolower(Note)) eq true     | OrderID  | [3]
      Orders?$filter=Placed ge datetime'2024-02-01T00:00:00'        | OrderID  | [2]
      Orders?$filter=Note eq null or year(Placed) lt 2000           | OrderID  | [2]
      Orders?$filter=Customer/Address/City eq 'K%C3%B6ln'           | OrderID  | [3]
      Orders?$filter=Items/Quantity gt 5                            | OrderID  | [2]
      Orders?$filter=replace(Note,' ','') eq 'Ringtwice'            | OrderID  | [1]
      Orders?%24filter=OrderID+eq+2&sap-client=100&$format=json     | OrderID  | [2]
      ;v=2;o=LOCAL/Orders/?search=FRAG*&search-focus=Note           | OrderID  | [3]
      Orders?$filter=&$orderby=Customer/Name desc,OrderID desc      | OrderID  | [3, 2, 1]
      Orders(OrderID=1)/Customer                                    | Name     | Ada
      Orders(1)/Items(OrderID=1,Position=2)                         | Product  | Milk
      Customers('o''n%2Fe%20100%25')/Orders                         | OrderID  | [3]
      Customers('ada')/Address/City                                 | City     | London
      Customers?$expand=Orders/Items&$select=Orders/Items/Product   | Orders/Items/Product | [[[Tea, Milk], [Tea]], [[]]]
      Orders?$expand=Tags                                           | Tags/Label | [[gift, rush], [gift], []]
      Tags('gift')/Orders                                           | OrderID  | [1, 2]
      Orders(2)/$links/Items                                        | uri      | [http://localhost/odata/Items(OrderID=2,Position=1)]
      Sales?$select=Region,Revenue                                  | Revenue  | [3.75, 4.00]
      Sales?$select=Revenue&$filter=Year eq 2024                    | Revenue  | [6.25]
      """)
  void reads(String url, String path, String expected) {
    assertThat(shop.get(url).show(path)).isEqualTo(expected);
  }

  @Test
  void countsAsAStringEvenWhenNothingMatches() {
    assertThat(shop.get("Orders?$inlinecount=allpages&$filter=false").text())
        .isEqualTo("{`d`:{`__count`:`0`,`results`:[]}}");
    assertThat(shop.get("Orders?$inlinecount=allpages&$top=0").text()).contains("`__count`:`3`");
    assertThat(shop.get("Orders(1)/Items/$count").text()).isEqualTo("2");
  }

  @Test
  void findsKeysOfEveryType() {
    Reply reply = shop.get(
        "Readings(Bytes=binary'FBFF',Guid=guid'0A1B2C3D-0000-4000-8000-00000000000F',Big=9007199254740993l,"
            + "Amount=1.5m,Ratio=0.25d,Flag=true,Day=datetime'2024-02-29T00%3A00%3A00',"
            + "Stamp=datetimeoffset'2024-02-29T09:00:00Z',Clock=time'PT8H30M')");

    assertThat(reply.text())
        .endsWith(
            "`Big`:`9007199254740993`,`Amount`:`1.50`,`Ratio`:`0.25`,`Flag`:true,"
                + "`Day`:`/Date(1709164800000)/`,`Stamp`:`/Date(1709197200000+0000)/`,`Clock`:`PT08H30M00S`,`Bytes`:`+/8=`}}");
  }

  @Test
  void servesRawValuesMetadataAndTheServiceDocument() {
    assertThat(shop.get("Orders(3)/Note/$value").text()).isEqualTo("It's fragile");
    assertThat(shop.get("$metadata?sap-language=EN&sap-value-list=none").text())
        .contains("<EntitySet Name=`Orders`");
    assertThat(shop.get("").show("EntitySets")).startsWith("[Customers, Orders");
    assertThat(shop.send("HEAD", "", "").expect(200).text()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      Order                      | 404 The service has no entity set 'Order'. It has: Customers, Orders, Items, Tags, Readings, Sales, Files
      Orders(9)                  | 404 There is no entity at Orders(9)
      Items(1)                   | 400 '1' is not a key of Items, whose key properties are: OrderID, Position
      Customers(ada)             | 400 'ada' is not a literal; a string needs single quotes
      Items?$filter=Qty eq 1     | 400 Item has no property 'Qty'. It has: OrderID, Position, Product, Quantity
      Items?$select=Qty          | 400 Item has no property 'Qty'. It has: OrderID, Position, Product, Quantity
      Tags?$expand=Order         | 400 Tag has no navigation 'Order'. It has: Orders
      Items?$filter=Product eq 1 | 400 Edm.String cannot be compared with 1
      Items?$filter=Quantity eq  | 400 Expected a property or value at position 12 of 'Quantity eq', but found its end
      Items?$top=-1              | 400 $top needs a whole number that is not negative, not '-1'
      Items?$fitler=true         | 400 OData has no query option '$fitler'
      Items?$format=atom         | 501 The mock backend does not support $format=atom; it answers in JSON
      """)
  void explainsWhatIsWrong(String url, String error) {
    assertThat(shop.get(url).error()).isEqualTo(error);
  }
}
