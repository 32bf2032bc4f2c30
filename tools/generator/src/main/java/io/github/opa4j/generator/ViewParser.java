package io.github.opa4j.generator;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Reads a view or fragment into {@link Element}s. It never opens another file or an address. */
final class ViewParser extends DefaultHandler {
  private final String text;
  private final int[] lineStarts;
  private final List<Element> roots = new ArrayList<>();
  private final Deque<List<Element>> open = new ArrayDeque<>(List.of(roots));
  private Locator position = new LocatorImpl();

  private ViewParser(String text) {
    this.text = text;
    this.lineStarts = IntStream.rangeClosed(0, text.length())
        .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
        .toArray();
  }

  static Element parse(Path file) {
    ViewParser handler = new ViewParser(SourceText.readXml(file));
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.newSAXParser().parse(new InputSource(new StringReader(handler.text)), handler);
      return handler.roots.get(0);
    } catch (SAXParseException e) {
      Finding fault = new Finding(file, Math.max(1, e.getLineNumber()), "" + e.getMessage());
      throw new GeneratorException(fault.toString(), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new GeneratorException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(""));
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    position = locator;
  }

  @Override
  public void startElement(String namespace, String name, String tag, Attributes attributes)
      throws SAXException {
    if (namespace.isEmpty() && Character.isUpperCase(name.charAt(0))) {
      throw new SAXParseException(
          "<" + tag + "> has no namespace. Is xmlns=\"sap.m\" missing?", null, null, tagLine(), 0);
    }
    Map<String, String> plain = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getURI(i).isEmpty()) {
        plain.put(attributes.getLocalName(i), attributes.getValue(i));
      }
    }
    List<Element> children = new ArrayList<>();
    open.element().add(new Element(namespace, name, plain, children, tagLine()));
    open.push(children);
  }

  @Override
  public void endElement(String namespace, String name, String tag) {
    open.pop();
  }

  /** The parser stands at the end of a tag, which may span lines but holds no second opening bracket. */
  private int tagLine() {
    int line = Math.min(Math.max(position.getLineNumber(), 1), lineStarts.length);
    int start = text.lastIndexOf('<', lineStarts[line - 1] + position.getColumnNumber() - 3);
    while (line > 1 && lineStarts[line - 1] > start) {
      line--;
    }
    return line;
  }
}
