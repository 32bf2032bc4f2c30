import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** The seeded V4 service that both servers load. */
final class Catalog {
  private static final String METADATA = """
      <edmx:Edmx Version="4.0" xmlns:edmx="http://docs.oasis-open.org/odata/ns/edmx">
        <edmx:DataServices>
          <Schema Namespace="Catalog" xmlns="http://docs.oasis-open.org/odata/ns/edm">
            <EntityType Name="Product">
              <Key><PropertyRef Name="ID"/></Key>
              <Property Name="ID" Type="Edm.Int32" Nullable="false"/>
              <Property Name="Name" Type="Edm.String"/>
              <Property Name="Category" Type="Edm.String"/>
              <Property Name="Price" Type="Edm.Decimal" Precision="9" Scale="2"/>
              <Property Name="Stock" Type="Edm.Int32"/>
            </EntityType>
            <EntityContainer Name="Container">
              <EntitySet Name="Products" EntityType="Catalog.Product"/>
            </EntityContainer>
          </Schema>
        </edmx:DataServices>
      </edmx:Edmx>
      """;

  private Catalog() {}

  static Path write(int rows) throws IOException {
    Path folder = Path.of("target", "catalog-" + rows).toAbsolutePath();
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("metadata.xml"), METADATA);
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(folder.resolve("data/Products.json"))) {
      for (int id = 1; id <= rows; id++) {
        out.write(id == 1 ? "[" : ",\n");
        out.write(String.format(
            Locale.ROOT,
            "{\"ID\":%d,\"Name\":\"p%09d\",\"Category\":\"c%d\",\"Price\":%.2f,\"Stock\":%d}",
            id,
            random.nextInt(1_000_000_000),
            random.nextInt(10),
            random.nextDouble() * 1000,
            random.nextInt(1000)));
      }
      out.write("]");
    }
    return folder;
  }

  /** About half of the rows pass. No two rounds ask the same, so a cache of answers is no help. */
  static String page(int round) {
    return "Products?$filter=Stock gt %d and Category ne 'c%d'&$orderby=Name desc&$skip=40&$top=20&$count=true"
        .formatted(400 + round, round % 10)
        .replace(" ", "%20");
  }
}
