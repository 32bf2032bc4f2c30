package io.github.opa4j.backend.internal.odata.dialect;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One version of OData: what it accepts, how it behaves, and how it writes JSON and URLs. */
public sealed interface Dialect permits V2Dialect, V4Dialect {
  /** The dialect of a document with this {@code Version} on its root. */
  static Dialect ofEdmx(String version) {
    return version.startsWith("4") ? new V4Dialect() : new V2Dialect();
  }

  /** 2 or 4. */
  int version();

  boolean has(Trait trait);

  /** Refuses an option, function, operator or path segment that only the other version has. */
  void requireWord(String word);

  /** Refuses a literal that is spelt as only the other version does. */
  void requireSpelling(String literal);

  /** The literal of a value, not yet percent-encoded. A value that breaks its type is quoted. */
  String literal(@Nullable Object value, Primitive type);

  /** Whether UI5 writes this word without quotes when it compares a property of the type with it. */
  boolean takesBareWord(Primitive type, String word);

  /** The query option that may carry a parameter of a call with this method; else null. */
  @Nullable
  String parameterOption(String parameter, String method);

  /** The items of {@code $expand} for a navigation and the items below it. */
  List<String> expansion(String navigation, List<String> below);

  /** The member that holds the value when one property is written. */
  String valueMember(String property);

  /** The member that holds an entity's address in a reference. */
  String referenceMember();

  Map.Entry<String, String> versionHeader();

  int batchStatus();

  WireFormat format(boolean bigNumbersAsStrings);

  String contentType(WireFormat format);

  /** A whole answer. The context is the URL of its description in the metadata. */
  Map<?, ?> document(String context, Map<?, ?> content);

  /** The content of the service document, for names of which some are singletons. */
  Map<?, ?> serviceDocument(List<String> names, Predicate<String> isSingleton);

  Map<?, ?> collection(Iterable<?> items, @Nullable Object count, @Nullable String nextLink);

  /** The content for one value that is no entity; null if it is answered with no content. */
  @Nullable
  Map<?, ?> single(String name, @Nullable Object json, boolean complex);

  /** A collection inside an entity. */
  Object nested(List<?> items);

  void describeEntity(Map<String, @Nullable Object> json, EntityControl control);

  void describeComplex(Map<String, @Nullable Object> json, String type);

  /** Adds an instance annotation or an advertised operation, if this version has them. */
  void annotate(Map<String, @Nullable Object> json, String name, @Nullable Object value);

  /** Adds to a described entity what stands for a navigation that is not expanded. */
  void defer(Map<String, @Nullable Object> json, String navigation);

  /**
   * The value of an answer's {@code error} member.
   *
   * @param contentId tells the client which operation of a change set the messages are about
   */
  Map<String, Object> error(ODataException error, @Nullable String contentId);

  /** The header that carries the messages of a successful answer, of which there is one at least. */
  Map.Entry<String, String> messageHeader(List<ODataMessage> messages);
}
