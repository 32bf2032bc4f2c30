package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Scope;
import io.github.opa4j.backend.internal.odata.store.Media;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.Map;

/** Answers GET. */
final class Reads {
  private Reads() {}

  static ODataResponse answer(Plan plan, Snapshot snapshot, References references) {
    ResourcePath path = plan.path();
    Answers answers = new Answers(plan, snapshot);
    if (path.suffix() == ResourcePath.Suffix.METADATA) {
      return Answers.bytes(
          "application/xml;charset=utf-8",
          plan.room().take(snapshot.model().document().getBytes(UTF_8)));
    } else if (path.suffix() == ResourcePath.Suffix.SERVICE) {
      return answers.serviceDocument();
    }
    Target target = Target.resolve(snapshot, path.segments(), references);
    if (path.isMedia()) {
      ODataResponse content = media(target);
      plan.room().take(content.body());
      return content;
    } else if (!target.property().isEmpty()) {
      return answers.withEtag(property(plan, answers, target), target);
    } else if (target.many()) {
      return answers.collection(
          new Scope(path.type().asCollection(false), target.set(), Map.of()),
          target.rows(),
          target.url());
    } else if (target.rows().isEmpty()
        && !(path.segments().get(path.segments().size() - 1) instanceof Segment.Reference)) {
      return Answers.empty(204);
    }
    references.put(plan.contentId(), target);
    ODataResponse response = answers.entity(200, target);
    // The ETag says nothing about expanded entities.
    boolean unchanged = plan.options().get(SystemOption.EXPAND) == null
        && plan.header("If-None-Match").equals(response.headers().get("ETag"));
    return unchanged ? answers.withEtag(Answers.empty(304), target) : response;
  }

  private static ODataResponse property(Plan plan, Answers answers, Target target) {
    Object value = target.row().get(target.property());
    TypeRef type = plan.path().type();
    if (plan.path().suffix() != ResourcePath.Suffix.VALUE) {
      return answers.value(target.propertyName(), value, type);
    } else if (value == null) {
      return Answers.empty(204);
    }
    return type.primitive() == Primitive.BINARY
        ? Answers.bytes("application/octet-stream", WireFormat.bytes(value.toString()))
        : Answers.text(Values.text(value));
  }

  private static ODataResponse media(Target target) {
    Media media = target.row().media(target.property());
    if (media != null) {
      return Answers.bytes(media.contentType(), media.bytes());
    }
    return target.row().get(target.property()) instanceof String base64
        ? Answers.bytes("application/octet-stream", WireFormat.bytes(base64))
        : Answers.empty(204);
  }
}
