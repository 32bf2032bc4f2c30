package io.github.opa4j.backend.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.model.Facets.Meaning;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.ValueList;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Currencies and units for the code lists that have no file. Without them UI5 shows no amounts. */
final class CodeLists {
  private record Code(String code, String standard, String text, int decimals) {}

  private static final int UNKNOWN_DECIMALS = 3;
  private static final List<Code> UNITS = List.of(
      new Code("EA", "EA", "Each", 0),
      new Code("PC", "PCE", "Piece", 0),
      new Code("ST", "PCE", "Piece", 0),
      new Code("PAL", "PF", "Pallet", 0),
      new Code("KG", "KGM", "Kilogram", 3),
      new Code("G", "GRM", "Gram", 3),
      new Code("TO", "TNE", "Tonne", 3),
      new Code("LB", "LBR", "Pound", 3),
      new Code("L", "LTR", "Litre", 3),
      new Code("ML", "MLT", "Millilitre", 3),
      new Code("M3", "MTQ", "Cubic metre", 3),
      new Code("M2", "MTK", "Square metre", 3),
      new Code("KM", "KMT", "Kilometre", 3),
      new Code("M", "MTR", "Metre", 3),
      new Code("CM", "CMT", "Centimetre", 3),
      new Code("MM", "MMT", "Millimetre", 3),
      new Code("DAY", "DAY", "Day", 0),
      new Code("H", "HUR", "Hour", 3),
      new Code("MIN", "MIN", "Minute", 0),
      new Code("%", "P1", "Percent", 3));

  private CodeLists() {}

  /** The metadata of a V4 service that has just these lists. */
  static byte[] metadata(List<ValueList> lists) {
    String sets = lists.stream()
        .map(ValueList::set)
        .distinct()
        .map(set -> "<EntitySet Name=\"" + set + "\" EntityType=\"opa4j.codes.Code\"/>")
        .collect(Collectors.joining());
    try (InputStream in = requireNonNull(CodeLists.class.getResourceAsStream("code-lists.xml"))) {
      return new String(in.readAllBytes(), UTF_8).replace("<!-- sets -->", sets).getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A service with rows in these lists.
   *
   * @param user the data that has amounts; each code that it uses is listed too
   */
  static ServiceDefinition fill(ServiceDefinition service, List<ValueList> lists, Snapshot user) {
    Map<String, List<Map<String, @Nullable Object>>> rows = new HashMap<>();
    for (ValueList list : lists) {
      Map<String, Code> codes = new TreeMap<>();
      usedIn(user, list.meaning())
          .forEach(code -> codes.put(
              code,
              new Code(code, code, code, list.meaning() == Meaning.UNIT ? UNKNOWN_DECIMALS : 2)));
      (list.meaning() == Meaning.UNIT ? UNITS : currencies())
          .forEach(code -> codes.put(code.code(), code));
      StructType type = service.typeOf(list.set());
      int room = type.keys().stream()
          .mapToInt(key -> type.typeOf(key).facets().maxLength())
          .min()
          .orElse(Integer.MAX_VALUE);
      rows.put(
          list.set(),
          codes.values().stream()
              .filter(code -> code.code().length() <= room)
              .map(code -> row(type, code))
              .toList());
    }
    return rows.isEmpty() ? service : service.withRows(rows);
  }

  private static List<Code> currencies() {
    return Currency.getAvailableCurrencies().stream()
        .filter(currency -> currency.getDefaultFractionDigits() >= 0)
        .map(currency -> new Code(
            currency.getCurrencyCode(),
            currency.getCurrencyCode(),
            currency.getDisplayName(Locale.ENGLISH),
            currency.getDefaultFractionDigits()))
        .toList();
  }

  private static Stream<String> usedIn(Snapshot data, Meaning meaning) {
    return data.model().sets().stream()
        .flatMap(set -> set.type().properties().stream()
            .filter(property -> property.type().facets().meaning() == meaning)
            .flatMap(
                property -> data.table(set).rows().stream().map(row -> row.get(property.name()))))
        .filter(code -> code instanceof String text && !text.isEmpty())
        .map(String::valueOf);
  }

  private static Map<String, @Nullable Object> row(StructType type, Code code) {
    Map<String, @Nullable Object> row = new HashMap<>();
    for (Property property : type.properties()) {
      String name = property.name().toLowerCase(Locale.ROOT);
      if (property.type().primitive().isNumber()) {
        row.put(property.name(), code.decimals());
      } else if (property.type().primitive() == Primitive.STRING) {
        String text = type.holdsKey(property.name())
            ? code.code()
            : name.matches(".*(text|name|descr).*")
                ? code.text()
                : name.matches(".*(iso|standard).*") ? code.standard() : code.code();
        row.put(property.name(), property.type().facets().fit(text));
      }
    }
    return row;
  }
}
