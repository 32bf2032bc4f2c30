package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Budget;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Context;
import io.github.opa4j.backend.internal.odata.query.Options;
import io.github.opa4j.backend.internal.odata.query.Query;
import io.github.opa4j.backend.internal.odata.query.Scope;
import io.github.opa4j.backend.internal.odata.store.Etags;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds the successful responses to one operation, in the service's dialect. */
final class Answers {
  private static final Pattern PAGE_SIZE = Pattern.compile("maxpagesize=(\\d{1,9})");

  private final Plan plan;
  private final Context context;
  private final Dialect dialect;
  private final WireFormat format;
  private final String root;

  Answers(Plan plan, Snapshot snapshot) {
    this.plan = plan;
    this.context = new Context(snapshot, plan.options().values(), new Budget());
    this.root = plan.request().serviceRoot();
    boolean strings = (plan.header("Accept") + plan.options().get(SystemOption.FORMAT))
        .toLowerCase(Locale.ROOT)
        .contains("ieee754compatible=true");
    this.dialect = snapshot.dialect();
    this.format = dialect.format(strings);
  }

  static ODataResponse empty(int status) {
    return new ODataResponse(status, Map.of(), new byte[0]);
  }

  static ODataResponse bytes(String contentType, byte[] body) {
    return new ODataResponse(200, Map.of("Content-Type", contentType), body);
  }

  static ODataResponse text(String text) {
    return bytes("text/plain;charset=utf-8", text.getBytes(UTF_8));
  }

  ODataResponse serviceDocument() {
    Model model = context.snapshot().model();
    return json(
        200,
        "",
        dialect.serviceDocument(
            model.namedSets().stream().map(EntitySet::name).toList(),
            name -> requireNonNull(model.set(name)).kind() == EntitySet.Kind.SINGLETON));
  }

  /** A list of entities or values with the query options applied, or its count. */
  ODataResponse collection(Scope scope, List<?> all, String name) {
    Options options = plan.options();
    Query query = new Query(context, scope, options);
    if (plan.path().suffix() == ResourcePath.Suffix.COUNT) {

      return text(Integer.toString(
          dialect.has(Trait.COUNTS_AFTER_PAGING)
              ? query.run(all).items().size()
              : query.matching(all).size()));
    }
    Projection projection = new Projection(context, query.scope(), options, format, root);
    Query.Page page = query.run(all);
    Matcher preferred = PAGE_SIZE.matcher(plan.header("Prefer"));
    int size =
        preferred.find() ? Math.max(1, Integer.parseInt(preferred.group(1))) : Integer.MAX_VALUE;
    boolean references = plan.path().suffix() == ResourcePath.Suffix.REF;
    // Written one by one, so that a million rows are never in memory as maps.
    Iterable<@Nullable Object> items = () -> page.items().stream()
        .limit(size)
        .<@Nullable Object>map(
            item -> references ? projection.reference(item) : projection.write(item))
        .iterator();
    Map<?, ?> body = dialect.collection(
        items,
        options.wantsCount() ? format.write((long) page.count(), Primitive.INT64) : null,
        page.items().size() > size
            ? nextLink(options.number(SystemOption.SKIPTOKEN, 0) + size)
            : null);
    return json(200, references ? "Collection($ref)" : name, body);
  }

  /** One entity, with its ETag. */
  ODataResponse entity(int status, Target target) {
    Row row = target.row();
    StructType asked = plan.path().type().struct();
    StructType type =
        asked != null && asked.isA(target.set().type()) ? asked : target.set().type();
    Query query = new Query(
        context,
        new Scope(TypeRef.of(type), target.set(), Map.of()),
        plan.options().only(SystemOption.COMPUTE));
    Projection projection = new Projection(context, query.scope(), plan.options(), format, root);
    if (plan.path().suffix() == ResourcePath.Suffix.REF) {
      return json(status, "$ref", projection.reference(row));
    }
    String name = target.set().kind() == EntitySet.Kind.SINGLETON
        ? target.url()
        : target.url().replaceFirst("\\([^/]*\\)$", "") + "/$entity";
    return withEtag(
        json(status, name, (Map<?, ?>)
            requireNonNull(projection.write(query.matching(List.of(row)).get(0)))),
        target);
  }

  /** The value of a property, or the result of a call, that is no entity. */
  ODataResponse value(String name, @Nullable Object value, TypeRef type) {
    Scope scope = new Scope(type.asCollection(false), null, Map.of());
    if (type.collection()) {
      return collection(scope, value instanceof List<?> items ? items : List.of(), type.toString());
    }
    Object json = new Projection(context, scope, plan.options(), format, root).write(value);
    Map<?, ?> content = dialect.single(name, json, type.struct() != null);
    return content == null ? empty(204) : json(200, type.toString(), content);
  }

  ODataResponse withEtag(ODataResponse response, Target target) {
    String etag = Etags.of(context.snapshot(), target.set(), target.row());
    return etag == null ? response : response.with("ETag", etag);
  }

  private String nextLink(long served) {
    String url = plan.request()
        .url()
        .replaceFirst("^/", "")
        .replaceAll("[?&](?:\\$|%24)skiptoken=\\d*$", "");
    return (url.startsWith("http") ? url : root + url) + (url.contains("?") ? "&" : "?")
        + SystemOption.SKIPTOKEN + "=" + served;
  }

  private ODataResponse json(int status, String contextFragment, Map<?, ?> content) {
    Map<?, ?> body = dialect.document(
        root + "$metadata" + (contextFragment.isEmpty() ? "" : "#" + contextFragment), content);
    return new ODataResponse(
        status, Map.of("Content-Type", dialect.contentType(format)), plan.room().json(body));
  }
}
