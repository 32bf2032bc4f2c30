package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An XML element. Names have no prefixes, so undeclared or unusual namespaces do no harm. */
final class Element {
  private static final int MAX_DEPTH = 200;

  private final String name;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<Element> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(0);

  private Element(String name) {
    this.name = name;
  }

  /** Reads a document without its DTD, so no entity is ever expanded or loaded. */
  static Element parse(byte[] xml) {
    String text = XmlText.clean(xml);
    if (text.isBlank()) {
      throw new IllegalArgumentException("line 1, column 1: the file is empty");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      return read(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      int column = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getColumnNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new IllegalArgumentException(
          "line " + (line + XmlText.droppedLines(xml)) + ", column " + column + ": " + cause, e);
    }
  }

  private static Element read(XMLStreamReader reader) throws XMLStreamException {
    Deque<Element> open = new ArrayDeque<>(List.of(new Element("")));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (open.size() > MAX_DEPTH) {
          throw new XMLStreamException("nested deeper than " + MAX_DEPTH, reader.getLocation());
        }
        Element element = new Element(local(reader.getLocalName()));
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          element.attributes.put(
              local(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
        }
        open.element().children.add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (reader.isCharacters() && !reader.isWhiteSpace()) {
        open.element().text.append(reader.getText());
      }
    }
    return open.element();
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  String name() {
    return name;
  }

  /** An attribute, or an empty string. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  @Nullable
  String find(String attribute) {
    return attributes.get(attribute);
  }

  int number(String attribute, int otherwise) {
    return Primitive.INT32.coerce(get(attribute)) instanceof Long number
        ? number.intValue()
        : otherwise;
  }

  boolean is(String attribute, String value) {
    return get(attribute).equalsIgnoreCase(value);
  }

  String text() {
    return text.toString().strip();
  }

  List<Element> children() {
    return children;
  }

  List<Element> children(String... names) {
    List<String> wanted = List.of(names);
    return children.stream().filter(child -> wanted.contains(child.name)).toList();
  }

  /** The outermost elements of a name, at any depth. */
  List<Element> descendants(String wanted) {
    List<Element> found = new ArrayList<>();
    for (Element child : children) {
      found.addAll(child.name.equals(wanted) ? List.of(child) : child.descendants(wanted));
    }
    return found;
  }
}
