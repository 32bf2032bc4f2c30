package io.github.opa4j.backend.internal.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.DraftRole;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private static List<Path> services() {
    List<Path> services = Fixtures.children(
            Path.of(System.getProperty("odata.services", Fixtures.FOLDER.toString())))
        .stream()
        .filter(folder -> Files.exists(folder.resolve("metadata.xml")))
        .toList();
    assertThat(services).isNotEmpty();
    return services;
  }

  private static ServiceDefinition generated(Path folder) {
    return ServiceDefinition.parse(Fixtures.bytes(folder.resolve("metadata.xml")), List.of())
        .withGeneratedRows(7, 1);
  }

  @TestFactory
  Stream<DynamicTest> everyService() {
    return services().stream()
        .flatMap(folder -> Stream.of(
            DynamicTest.dynamicTest(
                folder.getFileName() + " answers with the rows of its files",
                () -> answersWithItsRows(folder)),
            DynamicTest.dynamicTest(
                folder.getFileName() + " works with generated rows",
                () -> worksWithGeneratedRows(folder))));
  }

  /** One test for each set that declares both actions, so that the report shows which were tried. */
  @TestFactory
  Stream<DynamicTest> everyDraftRoot() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path folder : Stream.concat(
            services().stream(), Stream.of("trips-v2", "trips-v4").map(Fixtures.FOLDER::resolve))
        .distinct()
        .toList()) {
      ServiceDefinition definition = generated(folder);
      for (EntitySet set : definition.seed().model().namedSets()) {
        String edit = draftAction(definition, set, DraftRole.EDIT);
        String activate = draftAction(definition, set, DraftRole.ACTIVATE);
        if (set.isDraftRoot() && edit != null && activate != null) {
          tests.add(DynamicTest.dynamicTest(
              folder.getFileName() + " edits and activates " + set,
              () -> editAndActivate(definition, set, edit, activate)));
        }
      }
    }
    assertThat(tests)
        .extracting(DynamicTest::getDisplayName)
        .contains("trips-v2 edits and activates Trips", "trips-v4 edits and activates Trips");
    return tests.stream();
  }

  private static void answersWithItsRows(Path folder) {
    ServiceDefinition definition = Fixtures.load(folder);
    Client client = new Client(definition);
    Map<String, List<Map<String, Object>>> files = Fixtures.files(folder);
    for (EntitySet set : definition.seed().model().namedSets()) {
      List<Map<String, Object>> expected = fileOf(set, files, definition);
      Object answer = client.get(set.name()).at("");
      List<?> rows = answer instanceof List<?> list ? list : List.of(answer);
      // Rows that other files hold inline come after the set's own.
      int least = set.kind() == EntitySet.Kind.SINGLETON ? 1 : expected.size();
      int inline = definition.seed().model().sets().stream()
          .mapToInt(owner -> inlineRows(set, owner, fileOf(owner, files, definition)))
          .sum();
      assertThat(rows.size()).as("%s in %s", set, folder).isBetween(least, least + inline);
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
            assertThat(PlainValues.same(value, row.get(name), type.primitive().edmName()))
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

  private static List<Map<String, Object>> fileOf(
      EntitySet set, Map<String, List<Map<String, Object>>> files, ServiceDefinition definition) {
    String type = set.type().name();
    boolean free = !definition.entitySets().containsKey(type);
    return files.getOrDefault(set.name(), free ? files.getOrDefault(type, List.of()) : List.of());
  }

  /** How many entities of a set some rows of another hold, at any depth. */
  private static int inlineRows(EntitySet wanted, EntitySet owner, List<?> rows) {
    int count = 0;
    for (Navigation navigation : owner.type().navigations()) {
      List<?> nested = rows.stream()
          .map(row -> row instanceof Map<?, ?> map ? map.get(navigation.name()) : null)
          .map(value -> value instanceof Map<?, ?> map && map.containsKey("results")
              ? map.get("results")
              : value)
          .flatMap(
              value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
          .filter(value -> value instanceof Map<?, ?> map && !map.containsKey("__deferred"))
          .toList();
      EntitySet target = owner.target(navigation);
      count += nested.isEmpty()
          ? 0
          : (target.equals(wanted) ? nested.size() : 0) + inlineRows(wanted, target, nested);
    }
    return count;
  }

  private static void worksWithGeneratedRows(Path folder) {
    ServiceDefinition definition = generated(folder);
    Client client = new Client(definition);
    for (EntitySet set : definition.seed().model().namedSets()) {
      followEverything(client, definition, set);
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
  private static void editAndActivate(
      ServiceDefinition definition, EntitySet set, String edit, String activate) {
    Client client = new Client(definition);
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
    return (definition.version() == 2 ? model.imports() : model.bound())
        .stream()
            .filter(callable -> TypeRef.of(set.type()).equals(callable.binding())
                && DraftRole.of(set, callable) == role)
            .filter(callable -> definition.version() == 4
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
