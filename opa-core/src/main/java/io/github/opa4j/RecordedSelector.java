package io.github.opa4j;

import static io.github.opa4j.Selectors.aggregationContains;
import static io.github.opa4j.Selectors.aggregationSize;
import static io.github.opa4j.Selectors.property;

import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates OPA5's declarative selectors, which UI5's Test Recorder writes, into a {@link Selector}. */
final class RecordedSelector {
  private static final List<String> MATCHERS = List.of(
      "id",
      "controlType",
      "properties",
      "propertyStrictEquals",
      "bindingPath",
      "i18NText",
      "labelFor",
      "ancestor",
      "descendant",
      "sibling",
      "aggregationFilled",
      "aggregationEmpty",
      "aggregationLengthEquals",
      "aggregationContainsPropertyEqual",
      "enabled",
      "editable",
      "interactable",
      "matchers");
  private static final List<String> OTHER_KEYS = List.of(
      "viewName",
      "viewNamespace",
      "viewId",
      "fragmentId",
      "searchOpenDialogs",
      "visible",
      "interaction",
      "actions",
      "success",
      "error",
      "errorMessage",
      "timeout",
      "autoWait",
      "pollingInterval");
  private static final Pattern PRESSED_SUFFIX =
      Pattern.compile("Press\\(\\s*\\{\\s*idSuffix\\s*:\\s*[\"']([^\"']+)");
  /** The recorder names whichever element was under the pointer. These stand for the whole control. */
  private static final Set<String> WHOLE_CONTROL =
      Set.of("", "inner", "I", "content", "BDI-content", "bdi", "img", "text", "label");

  private RecordedSelector() {}

  static Selector read(String snippet) {
    Value options = new Value(ObjectLiteral.parse(snippet));
    try {
      return of(options.get("selector").isNull() ? options : options.get("selector"));
    } catch (IllegalStateException wrongType) {
      throw new IllegalArgumentException(
          "A recorded selector has a value of the wrong kind. " + wrongType.getMessage(),
          wrongType);
    }
  }

  private static Selector of(Value options) {
    List<Selector> parts = new ArrayList<>();
    options.asMap().forEach((key, value) -> {
      if (!MATCHERS.contains(key) && !OTHER_KEYS.contains(key)) {
        String nearest = Words.nearest(
                key, Stream.concat(MATCHERS.stream(), OTHER_KEYS.stream()).toList(), 1)
            .get(0);
        throw new IllegalArgumentException(
            "A recorded selector has no key " + key + ". Did you mean " + nearest + "?");
      }
      if (MATCHERS.contains(key)) {
        // A list declares the matcher several times, except for IDs, of which any may match.
        Stream<Selector> each = (value.isList() ? value.asList() : List.of(value))
            .stream().flatMap(one -> matcher(key, one, options));
        (key.equals("id") ? each.reduce(Selector::or).stream() : each).forEach(parts::add);
      }
    });
    return withPart(
        scoped(parts.stream().reduce(Selector::and).orElseGet(Selectors::any), options), options);
  }

  private static Selector scoped(Selector matchers, Value options) {
    Selector selector = matchers;
    boolean inPopup = options.get("searchOpenDialogs").asBoolean();
    String view = Stream.of("viewNamespace", "viewName")
        .map(key -> options.get(key).asString())
        .collect(Collectors.joining("."))
        .replaceAll("\\.+", ".")
        .replaceAll("^\\.|\\.$", "");
    // A dialog need not be the dependent of the view that is named beside it.
    boolean keepsToView = !inPopup || !options.get("id").isNull();
    if (keepsToView && !options.get("viewName").isNull()) {
      selector = selector.inView(view);
    }
    if (keepsToView && !options.get("viewId").isNull()) {
      selector = selector.inView(options.get("viewId").asString());
    }
    if (!options.get("fragmentId").isNull()) {
      selector = selector.inFragment(options.get("fragmentId").asString());
    }
    selector = inPopup ? selector.inPopup() : selector;
    return options.get("visible").is(false) ? selector.includingHidden() : selector;
  }

  private static Selector withPart(Selector control, Value options) {
    Value interaction = options.get("interaction");
    String suffix =
        interaction.asObject() instanceof Map ? interaction.get("idSuffix").asString() : "";
    if (options.get("actions").asObject() instanceof ObjectLiteral.Code actions) {
      Matcher pressed = PRESSED_SUFFIX.matcher(actions.source());
      suffix = pressed.find() ? pressed.group(1) : suffix;
    }
    return WHOLE_CONTROL.contains(suffix)
        ? control
        : Selectors.located(
                "the part " + Words.literal(suffix), Script.builtIn("suffixPart", suffix))
            .within(control);
  }

  private static Stream<Selector> matcher(String key, Value value, Value options) {
    return switch (key) {
      case "id" ->
        Stream.of(id(
            data(value),
            !options.get("viewName").isNull() || !options.get("viewId").isNull()));
      case "controlType" -> Stream.of(Selectors.type(text(value)));
      case "properties" ->
        value.asMap().entrySet().stream()
            .map(each -> property(each.getKey(), data(each.getValue())));
      case "propertyStrictEquals" ->
        Stream.of(property(text(value.get("name")), data(value.get("value"))));
      case "bindingPath" -> bindingPath(value);
      case "i18NText" ->
        Stream.of(Selectors.i18nProperty(
            text(value.get("propertyName")), i18nKey(value), parameters(value)));
      case "labelFor" ->
        Stream.of(
            value.get("key").isNull()
                ? Selectors.label(text(value.get("text")))
                : Selectors.i18nLabel(i18nKey(value), parameters(value)));
      case "ancestor", "descendant", "sibling" -> Stream.of(relative(key, value));
      case "aggregationFilled" -> Stream.of(filled(text(value.get("name"))));
      case "aggregationEmpty" -> Stream.of(aggregationSize(text(value.get("name")), 0));
      case "aggregationLengthEquals" ->
        Stream.of(aggregationSize(text(value.get("name")), value.get("length").asInt()));
      case "aggregationContainsPropertyEqual" ->
        Stream.of(aggregationContains(
            text(value.get("aggregationName")),
            property(text(value.get("propertyName")), data(value.get("propertyValue")))));
      case "enabled" -> value.is(false) ? Stream.empty() : Stream.of(Selectors.enabled());
      case "editable" -> value.is(false) ? Stream.empty() : Stream.of(Selectors.editable());
      case "interactable" -> value.is(false) ? Stream.empty() : Stream.of(Selectors.interactable());
      default -> Stream.of(of(new Value(data(value))));
    };
  }

  private static Selector filled(String aggregation) {
    return aggregationContains(aggregation, Selectors.any());
  }

  private static Selector id(@Nullable Object id, boolean inView) {
    if (id instanceof Pattern pattern) {
      return inView
          ? Selectors.id(pattern)
          : Selector.of(
              "a full ID like " + pattern, Script.matcher("fullId", pattern), Selector.Cost.CHEAP);
    }
    return Selectors.id(String.valueOf(id));
  }

  /** OPA5 writes the direct variant as {@code [[selector, true]]}. */
  private static Selector relative(String key, Value value) {
    boolean direct =
        value.isList() && value.asList().size() > 1 && value.asList().get(1).is(true);
    Value declared = value.isList() ? value.asList().get(0) : value;
    Selector other = declared.asObject() instanceof String id ? Selectors.id(id) : of(declared);
    return switch (key) {
      case "ancestor" -> direct ? Selectors.childOf(other) : Selectors.any().within(other);
      case "descendant" -> direct ? Selectors.parentOf(other) : Selectors.containing(other);
      default -> Selectors.siblingOf(other);
    };
  }

  private static Stream<Selector> bindingPath(Value value) {
    String model = value.get("modelName").asString();
    String prefix = model.isEmpty() ? "" : model + ">";
    List<Selector> parts = new ArrayList<>();
    Object context = data(value.get("path"));
    if (context != null && !context.equals("")) {
      parts.add(
          context instanceof Pattern pattern
              ? Selectors.contextPath(model, pattern)
              : Selectors.contextPath(prefix + context));
    }
    Object bound = data(value.get("propertyPath"));
    if (bound != null && !bound.equals("")) {
      parts.add(
          bound instanceof Pattern pattern
              ? Selectors.propertyPath(model, pattern)
              : Selectors.propertyPath(prefix + bound));
    }
    if (!value.get("value").isNull()) {
      parts.add(Selector.of(
          "bound to the constant " + value.get("value"),
          Script.matcher("boundConstant", data(value.get("value"))),
          Selector.Cost.TREE));
    }
    if (parts.isEmpty()) {
      throw new IllegalArgumentException(
          "A recorded bindingPath needs a path, a propertyPath or a value");
    }
    return parts.stream();
  }

  private static String i18nKey(Value value) {
    String bundle = value.get("useLibraryBundle").asBoolean()
        ? "library"
        : value.get("modelName").asString();
    return (bundle.isEmpty() ? "" : bundle + ">") + text(value.get("key"));
  }

  private static Object[] parameters(Value value) {
    return value.get("parameters").asList().stream().map(Value::asString).toArray();
  }

  private static String text(Value value) {
    if (!(data(value) instanceof String text)) {
      throw new IllegalArgumentException(
          "A recorded selector has " + value + " where it needs a text");
    }
    return text;
  }

  private static @Nullable Object data(Value value) {
    if (value.asObject() instanceof ObjectLiteral.Code code) {
      throw new IllegalArgumentException("A recorded selector cannot run code such as "
          + Words.shortened(code.source(), 60) + ". Use Selectors.matching.");
    }
    Value regex = value.asObject() instanceof Map ? value.get("regex") : new Value(null);
    return regex.isNull()
        ? value.asObject()
        : ObjectLiteral.pattern(
            regex.get("source").asString(), regex.get("flags").asString());
  }
}
