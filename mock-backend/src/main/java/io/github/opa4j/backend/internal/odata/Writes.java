package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Editor;
import io.github.opa4j.backend.internal.odata.store.Faults;
import io.github.opa4j.backend.internal.odata.store.Inline;
import io.github.opa4j.backend.internal.odata.store.Inserter;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Links;
import io.github.opa4j.backend.internal.odata.store.Media;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one create, update or delete. */
final class Writes {
  private final Plan plan;
  private final Transaction transaction;
  private final References references;
  private final Editor editor;
  private final Map<String, @Nullable Object> payload;
  private final Target target;
  private final Dialect dialect;

  Writes(Plan plan, Transaction transaction, References references) {
    if (plan.path().segments().isEmpty() || plan.path().suffix() == ResourcePath.Suffix.COUNT) {
      throw notAllowed(plan);
    }
    this.plan = plan;
    this.transaction = transaction;
    this.references = references;
    this.editor = new Editor(transaction, Faults.CLIENT);
    this.payload = references.resolveIn(plan.payload());
    this.target = Target.resolve(transaction.snapshot(), plan.path().segments(), references);
    this.dialect = transaction.snapshot().dialect();
  }

  static ODataException notAllowed(Plan plan) {
    return new ODataException(
        405,
        Errors.quote(plan.method()) + " is not allowed for "
            + Errors.quote(Planner.pathOf(plan.operation().url())));
  }

  ODataResponse run() {
    String method = plan.method();
    if (plan.operation().kind() == ODataOperation.Kind.INVALID) {
      throw notAllowed(plan);
    } else if (plan.path().suffix() == ResourcePath.Suffix.REF) {
      return link();
    } else if (plan.operation().kind() == ODataOperation.Kind.CREATE) {
      return create();
    } else if (target.many()) {
      throw dialect.has(Trait.DELTA_UPDATES) && method.equals("PATCH")
          ? unsupported("delta updates of a collection")
          : notAllowed(plan);
    } else if (dialect.has(Trait.UPSERTS)
        && target.rows().isEmpty()
        && target.parent() != null
        && !method.equals("DELETE")
        && plan.header("If-Match").isEmpty()) {
      return create();
    }
    Preconditions.check(plan, transaction, target, true);
    if (plan.operation().kind() == ODataOperation.Kind.DELETE) {
      if (target.set().kind() == EntitySet.Kind.SINGLETON) {
        throw notAllowed(plan);
      }
      editor.delete(target.set(), target.row());
      return Answers.empty(204);
    }
    return updated(update());
  }

  /** Creates an entity in a set, or as a relative of its parent. */
  static Target createIn(Transaction transaction, Target home, Map<?, ?> values) {
    Target parent = home.parent();
    Navigation navigation = home.navigation();
    Row row = parent == null || navigation == null
        ? new Inserter(transaction, Faults.CLIENT).insert(home.set(), values, Map.of())
        : new Links(transaction, parent.set(), navigation)
            .create(parent.row(), values, Faults.CLIENT);
    return home.at(row, transaction.snapshot().dialect());
  }

  private ODataResponse create() {
    if (!target.many() && (!target.rows().isEmpty() || target.parent() == null)) {
      throw notAllowed(plan);
    }
    boolean upload = Payloads.isRaw(plan.request(), plan.path());
    StructType type = plan.path().type().struct();
    if (type != null && !type.equals(target.set().type())) {
      payload.putIfAbsent("@odata.type", type.qualifiedName());
    }
    Target created = createIn(transaction, target, upload ? describeUpload() : payload);
    if (upload) {
      transaction.put(created.set(), created.row().withMedia("", content()));
      created = created.at(transaction.latest(created.set(), created.row()), dialect);
    }
    references.put(plan.contentId(), created);
    Answers answers = new Answers(withCreatedExpanded(), transaction.snapshot());
    String location = plan.request().serviceRoot() + created.url();
    ODataResponse response = plan.prefers("return=minimal")
        ? answers
            .withEtag(Answers.empty(204), created)
            .with("OData-EntityId", location)
            .with("Preference-Applied", "return=minimal")
        : answers.entity(201, created);
    return response.with("Location", location);
  }

  /** A deep create answers with what it has created, unless the client says what to expand. */
  private Plan withCreatedExpanded() {
    String nested = plan.options().get(SystemOption.EXPAND) == null
        ? String.join(",", expansions(target.set().type(), List.of(payload), 1))
        : "";
    return nested.isEmpty() ? plan : plan.with(plan.options().with(SystemOption.EXPAND, nested));
  }

  private List<String> expansions(StructType type, List<Map<?, ?>> entities, int depth) {
    List<String> items = new ArrayList<>();
    for (Navigation navigation :
        depth > Limits.EXPAND_DEPTH ? List.<Navigation>of() : type.navigations()) {
      List<Map<?, ?>> nested = entities.stream()
          .flatMap(entity -> Inline.entitiesIn(entity, navigation).stream())
          .toList();
      if (!nested.isEmpty()) {
        items.addAll(dialect.expansion(
            navigation.name(), expansions(navigation.target(), nested, depth + 1)));
      }
    }
    return items;
  }

  /** An upload has no properties of its own, but SAP's services take these two from its headers. */
  private Map<String, @Nullable Object> describeUpload() {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Property property : target.set().type().properties()) {
      if (property.name().matches("(?i)file_?name")) {
        values.put(
            property.name(), property.type().facets().fit(Percent.decode(plan.header("Slug"))));
      } else if (property.name().matches("(?i)(mime|media|content)_?type")) {
        values.put(property.name(), property.type().facets().fit(content().contentType()));
      }
    }
    return values;
  }

  private Row update() {
    EntitySet set = target.set();
    String property = target.property();
    String method = plan.method();
    if (method.equals("POST") && !plan.path().type().collection()) {
      throw notAllowed(plan);
    } else if (plan.path().isMedia()) {
      return editor.merge(
          set,
          transaction.put(
              set, target.row().withMedia(property, method.equals("DELETE") ? null : content())),
          Map.of());
    } else if (property.isEmpty()) {
      return method.equals("PUT")
          ? editor.replace(set, target.row(), payload)
          : editor.merge(set, target.row(), payload);
    } else if (set.type().keys().contains(property)) {
      throw badRequest(property + " is a key of " + set.name() + ", and cannot be changed");
    }
    Object value = method.equals("DELETE") ? null : propertyValue();
    if (method.equals("POST")) {
      List<@Nullable Object> items =
          new ArrayList<>(target.row().get(property) instanceof List<?> old ? old : List.of());
      items.add(value);
      value = items;
    }
    return editor.merge(set, target.row(), Row.nested(null, property, value));
  }

  private @Nullable Object propertyValue() {
    TypeRef type = plan.path().type();
    if (plan.path().suffix() == ResourcePath.Suffix.VALUE) {
      byte[] body = plan.request().body();
      return type.primitive() == Primitive.BINARY ? body : new String(body, UTF_8);
    }
    String name = dialect.valueMember(target.propertyName());
    if (type.struct() != null
        && (!payload.containsKey(name) || type.struct().property(name) != null)) {
      return payload;
    } else if (!payload.containsKey(name)) {
      throw badRequest("The body needs the member " + Errors.quote(name));
    }
    return payload.get(name);
  }

  private ODataResponse updated(Row row) {
    Target now = target.at(row, dialect);
    references.put(plan.contentId(), now);
    Answers answers = new Answers(plan, transaction.snapshot());
    boolean entity = plan.path().type().isEntity() && !plan.path().isMedia();
    if (entity
        && (dialect.has(Trait.UPDATE_RETURNS_ENTITY)
            ? !plan.prefers("return=minimal")
            : plan.prefers("return=representation"))) {
      return answers.entity(200, now);
    }
    ODataResponse response = answers.withEtag(Answers.empty(204), now);
    return plan.prefers("return=minimal")
        ? response.with("Preference-Applied", "return=minimal")
        : response;
  }

  private ODataResponse link() {
    Target parent = target.parent();
    Navigation navigation = target.navigation();
    if (parent == null || navigation == null) {
      throw notAllowed(plan);
    }
    Links links = new Links(transaction, parent.set(), navigation);
    if (plan.method().equals("DELETE")) {
      if (target.many() || !target.rows().isEmpty()) {
        links.disconnect(
            parent.row(),
            target.many() ? entityAt(plan.options().get(SystemOption.ID)) : target.row());
      }
    } else if (plan.method().equals("POST") || !target.many()) {
      links.connect(parent.row(), entityAt(payload.get(dialect.referenceMember())));
    } else {
      throw unsupported("replacing all references of a collection");
    }
    return Answers.empty(204);
  }

  private Row entityAt(@Nullable Object url) {
    if (url == null) {
      throw badRequest("The request must name the related entity: by " + dialect.referenceMember()
          + " in its body, or by key to unlink it");
    }
    return Keys.resolve(transaction.snapshot(), target.set(), url.toString());
  }

  private Media content() {
    return new Media(
        plan.request().headers().getOrDefault("Content-Type", "application/octet-stream"),
        plan.request().body());
  }
}
