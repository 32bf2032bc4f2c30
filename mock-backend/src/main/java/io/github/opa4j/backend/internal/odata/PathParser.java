package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.notFound;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Options;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a resource path against the metadata. */
final class PathParser {
  private static final Set<String> UNSUPPORTED =
      Set.of("$all", "$crossjoin", "$entity", "$filter", "$each", "$query");

  private final Snapshot snapshot;
  private final Model model;
  private final Options options;
  private final References references;
  private final List<Segment> segments = new ArrayList<>();
  private TypeRef type = TypeRef.UNTYPED;
  private @Nullable EntitySet set;
  private ResourcePath.Suffix suffix = ResourcePath.Suffix.NONE;
  private @Nullable Callable call;
  private final Map<String, String> arguments = new LinkedHashMap<>();

  PathParser(Snapshot snapshot, Options options, References references) {
    this.snapshot = snapshot;
    this.model = snapshot.model();
    this.options = options;
    this.references = references;
  }

  ResourcePath parse(PathSegments path) {
    if (!path.hasNext() || path.isOnly("$metadata")) {
      return ResourcePath.of(
          path.hasNext() ? ResourcePath.Suffix.METADATA : ResourcePath.Suffix.SERVICE);
    }
    boolean links = false;
    String previous = "";
    for (int count = 0; path.hasNext(); count++) {
      if (count == Limits.EXPRESSION_DEPTH) {
        throw badRequest(
            "The path has more than the limit of " + Limits.EXPRESSION_DEPTH + " segments");
      } else if (suffix != ResourcePath.Suffix.NONE) {
        throw badRequest("Nothing can follow " + previous);
      } else if (isKey(path.peekKey())) {
        segments.add(SegmentKeys.read(path, requireNonNull(set), impliedKeys()));
        type = type.asCollection(false);
        continue;
      }
      String segment = path.next();
      previous = segment;
      if (segment.equals("$links") || segment.equals("$ref")) {
        model.dialect().requireWord(segment);
      }
      if (UNSUPPORTED.contains(Syntax.head(segment))) {
        throw unsupported(Syntax.head(segment) + " in a resource path");
      } else if (count == 0) {
        first(Syntax.head(segment), Syntax.arguments(segment));
      } else if (segment.equals("$links") && path.hasNext()) {
        links = true;
      } else {
        next(segment);
      }
    }
    if (links && suffix == ResourcePath.Suffix.NONE) {
      end(ResourcePath.Suffix.REF, type.isEntity() && call == null, "$links needs a navigation");
    }
    return new ResourcePath(List.copyOf(segments), type, set, suffix, call, arguments);
  }

  /** After a collection, a segment is a key unless it is a keyword, an operation or a type. */
  private boolean isKey(String segment) {
    String name = Syntax.head(segment);
    return model.dialect().has(Trait.KEYS_AS_SEGMENTS)
        && call == null
        && type.collection()
        && type.isEntity()
        && !segment.startsWith("$")
        && boundTo(Syntax.unqualified(name)).isEmpty()
        && !(name.contains(".") && model.type(name) != null)
        && SegmentKeys.fits(requireNonNull(set), impliedKeys(), segment);
  }

  /** The keys that the navigation's constraint settles, and that a path therefore leaves out. */
  private List<String> impliedKeys() {
    if (!(segments.get(segments.size() - 1) instanceof Segment.Follow follow)) {
      return List.of();
    }
    Navigation navigation = follow.navigation();
    Navigation partner = navigation.target().navigation(navigation.partner());
    return partner == null
        ? navigation.constraint().target()
        : partner.constraint().source();
  }

  private void first(String name, @Nullable String brackets) {
    EntitySet named = model.set(name);
    List<Callable> imports =
        model.imports().stream().filter(c -> c.name().equals(name)).toList();
    if (named != null) {
      enter(
          new Segment.Root(named),
          named,
          named.type(),
          named.kind() == EntitySet.Kind.SET,
          brackets);
    } else if (!imports.isEmpty()) {
      call(imports, brackets);
    } else if (name.startsWith("$")) {
      EntitySet referenced = references.setOf(name.substring(1));
      enter(
          new Segment.Reference(name.substring(1)), referenced, referenced.type(), false, brackets);
    } else {
      throw notFound(model.noSuchSet(name));
    }
  }

  private void next(String segment) {
    if (segment.equals("$count")) {
      end(ResourcePath.Suffix.COUNT, type.collection(), "$count needs a collection");
    } else if (call != null) {
      throw unsupported("a path that goes on after the function " + call.name());
    } else if (segment.equals("$ref")) {
      end(ResourcePath.Suffix.REF, type.isEntity(), "$ref needs entities");
    } else if (segment.equals("$value")) {
      boolean media =
          !type.collection() && type.struct() != null && type.struct().hasStream();
      end(
          ResourcePath.Suffix.VALUE,
          media || type.isScalar(),
          "$value needs a media entity or a primitive property");
    } else {
      member(Syntax.head(segment), Syntax.arguments(segment));
    }
  }

  private void member(String name, @Nullable String brackets) {
    StructType struct = type.struct();
    EntitySet owner = requireNonNull(set);
    boolean single = struct != null && !type.collection();
    Navigation navigation = struct == null || !single ? null : struct.navigation(name);
    StructType cast = name.contains(".") ? model.type(name) : null;
    List<Callable> bound = boundTo(Syntax.unqualified(name));
    if (navigation != null) {
      if (!type.isEntity()) {
        throw unsupported("the navigation " + name + " of a complex type");
      }
      enter(
          new Segment.Follow(navigation),
          owner.target(navigation),
          navigation.target(),
          navigation.many(),
          brackets);
    } else if (struct != null
        && single
        && brackets == null
        && (struct.property(name) != null
            || (bound.isEmpty()
                && cast == null
                && (struct.isOpen() || snapshot.table(owner).hasUndeclared(name))))) {
      segments.add(new Segment.Field(name));
      type = struct.typeOf(name);
    } else if (!bound.isEmpty()) {
      call(bound, brackets);
    } else if (struct != null && cast != null && cast.isA(struct) && type.isEntity()) {
      enter(new Segment.Cast(cast), owner, cast, type.collection(), brackets);
    } else if (struct != null && single) {
      throw notFound(struct.noSuchMember(name));
    } else {
      throw notFound(Errors.quote(name) + " cannot follow " + type
          + (type.isEntity() ? "; a key goes in brackets" : ""));
    }
  }

  /** The overloads for the current type, the most specific first. */
  private List<Callable> boundTo(String name) {
    StructType struct = type.struct();
    return model.bound().stream()
        .filter(callable -> callable.name().equals(name))
        .filter(callable -> {
          TypeRef binding = requireNonNull(callable.binding());
          return type.isEntity()
              && struct != null
              && binding.struct() != null
              && binding.collection() == type.collection()
              && struct.isA(binding.struct());
        })
        .sorted(Comparator.comparing(callable -> !type.equals(callable.binding())))
        .toList();
  }

  private void enter(
      Segment segment, EntitySet home, StructType entityType, boolean many, @Nullable String key) {
    segments.add(segment);
    set = home;
    type = TypeRef.of(entityType).asCollection(many);
    if (key != null && !key.isEmpty()) {
      if (!many) {
        throw badRequest("The key " + Errors.quote(key) + " follows a single entity");
      }
      segments.add(new Segment.Key(Keys.parse(
          home,
          key,
          options.values(),
          (literal, declared) -> RequestValues.checkLiteral(model.dialect(), literal, declared))));
      type = type.asCollection(false);
    }
  }

  private void call(List<Callable> overloads, @Nullable String brackets) {
    for (String argument :
        brackets == null || brackets.isEmpty() ? List.<String>of() : Syntax.split(brackets, ',')) {
      int equals = argument.indexOf('=');
      if (equals < 0) {
        throw badRequest("A function's argument is Name=value, not " + Errors.quote(argument));
      }
      String value = argument.substring(equals + 1).strip();
      arguments.put(
          argument.substring(0, equals).strip(),
          value.startsWith("@") ? options.values().getOrDefault(value, "null") : value);
    }
    Callable chosen = overloads.stream()
        .filter(overload -> overload.parameters().keySet().equals(arguments.keySet()))
        .findFirst()
        .orElse(overloads.get(0));
    call = chosen;
    type = requireNonNullElse(chosen.returns(), TypeRef.UNTYPED);
  }

  private void end(ResourcePath.Suffix last, boolean allowed, String otherwise) {
    if (!allowed) {
      throw badRequest(otherwise + ", not " + type);
    }
    suffix = last;
  }
}
