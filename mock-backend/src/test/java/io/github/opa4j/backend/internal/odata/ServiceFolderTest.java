package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.DraftRole;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Tries each service of a folder: {@code -Dodata.services=FOLDER}, or this module's own. A service
 * is a subfolder with metadata.xml, and with data files in mockdata.
 */
class ServiceFolderTest {
  @TestFactory
  Stream<DynamicTest> everyService() {
    List<Path> services = Fixtures.children(
            Path.of(System.getProperty("odata.services", Fixtures.FOLDER.toString())))
        .stream()
        .filter(folder -> Files.exists(folder.resolve("metadata.xml")))
        .toList();
    assertThat(services).isNotEmpty();
    return services.stream()
        .flatMap(folder -> Stream.of(
            DynamicTest.dynamicTest(
                folder.getFileName() + " answers with the rows of its files",
                () -> answersWithItsRows(folder)),
            DynamicTest.dynamicTest(
                folder.getFileName() + " works with generated rows",
                () -> worksWithGeneratedRows(folder))));
  }

  private static void answersWithItsRows(Path folder) {
    ServiceDefinition definition = Fixtures.load(folder);
    Client client = new Client(definition);
    Map<String, List<Map<String, Object>>> files = Fixtures.files(folder);
    boolean nested = files.values().stream()
        .flatMap(List::stream)
        .flatMap(row -> row.values().stream())
        .anyMatch(value -> value instanceof Map || value instanceof List);
    for (EntitySet set : definition.seed().model().namedSets()) {
      List<Map<String, Object>> expected = files.getOrDefault(set.name(), List.of());
      Object answer = client.get(set.name()).at("");
      List<?> rows = answer instanceof List<?> list ? list : List.of(answer);
      // Rows that other files hold inline come after the set's own.
      int most = nested || !files.containsKey(set.name()) ? Integer.MAX_VALUE : expected.size();
      assertThat(rows.size()).as("%s in %s", set, folder).isBetween(expected.size(), most);
      for (int i = 0; i < expected.size(); i++) {
        Map<?, ?> row = (Map<?, ?>) rows.get(i);
        expected.get(i).forEach((name, value) -> {
          TypeRef type = set.type().typeOf(name);
          boolean plain = value != null
              && !value.equals("")
              && !(value instanceof Map || value instanceof List);
          if (plain
              && type.isScalar()
              && type.primitive() != Primitive.STREAM
              && !name.matches(".*[@#].*|HasDraftEntity")) {
            assertThat(ODataService.matches(
                    JavaValues.of(value, type), JavaValues.of(row.get(name), type)))
                .as(
                    "%s/%s in %s is %s, and %s was answered",
                    set, name, folder, value, row.get(name))
                .isTrue();
          }
        });
      }
      followEverything(client, definition, set);
    }
  }

  private static void worksWithGeneratedRows(Path folder) {
    ServiceDefinition bare =
        ServiceDefinition.parse(Fixtures.bytes(folder.resolve("metadata.xml")), List.of());
    ServiceDefinition definition = bare.withGeneratedRows(7, 1);
    Client client = new Client(definition);
    for (EntitySet set : definition.seed().model().namedSets()) {
      followEverything(client, definition, set);
      if (set.isDraftRoot()) {
        editAndActivate(client, definition, set);
      }
    }
  }

  /** Expands all navigations, and reads the first entities by the URLs that they are given. */
  private static void followEverything(Client client, ServiceDefinition definition, EntitySet set) {
    String all =
        set.type().navigations().stream().map(Navigation::name).collect(Collectors.joining(","));
    client.get(set.name() + "?$top=3&$expand=" + all).expect(200);
    if (set.kind() == EntitySet.Kind.SET && !set.type().keys().isEmpty()) {
      urls(client, definition, set).forEach(url -> client.get(url).expect(200));
    }
  }

  /** An unchanged draft must give the document back as it was, with no row more or less. */
  private static void editAndActivate(Client client, ServiceDefinition definition, EntitySet set) {
    String edit = draftAction(definition, set, DraftRole.EDIT);
    String activate = draftAction(definition, set, DraftRole.ACTIVATE);
    if (edit == null || activate == null) {
      return;
    }
    Supplier<List<Integer>> sizes = () -> definition.entitySets().keySet().stream()
        .map(name -> client.service.rows(name).size())
        .toList();
    List<Integer> before = sizes.get();
    call(client, definition, urls(client, definition, set).get(0), edit);
    assertThat(sizes.get()).isNotEqualTo(before);
    String draft =
        urls(client, definition, set, "&$filter=IsActiveEntity eq false").get(0);
    call(client, definition, draft, activate);
    assertThat(sizes.get()).as(set.name()).isEqualTo(before);
  }

  private static void call(
      Client client, ServiceDefinition definition, String entity, String action) {
    String parameters = String.join(
        "&", Syntax.split(Objects.requireNonNullElse(Syntax.arguments(entity), ""), ','));
    client
        .send(
            "POST",
            definition.version() == 2 ? action + "?" + parameters : entity + "/" + action,
            "")
        .expect(200);
  }

  private static String draftAction(ServiceDefinition definition, EntitySet set, DraftRole role) {
    Model model = definition.seed().model();
    return (model.v2() ? model.imports() : model.bound())
        .stream()
            .filter(callable -> TypeRef.of(set.type()).equals(callable.binding())
                && DraftRole.of(set, callable) == role)
            .filter(callable -> !model.v2()
                || callable.parameters().keySet().containsAll(set.type().keys()))
            .map(Callable::name)
            .findFirst()
            .orElse(null);
  }

  private static List<String> urls(
      Client client, ServiceDefinition definition, EntitySet set, String... options) {
    boolean v2 = definition.version() == 2;
    Reply reply =
        client.get(set.name() + (v2 ? "" : "/$ref") + "?$top=3" + String.join("", options));
    return ((List<?>) reply.at(v2 ? "__metadata/uri" : "@odata.id"))
        .stream().map(url -> url.toString().replace(Client.ROOT, "")).toList();
  }
}
