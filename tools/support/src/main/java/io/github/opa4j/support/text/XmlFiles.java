package io.github.opa4j.support.text;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** The text of an XML file, which may name an encoding of its own. */
public final class XmlFiles {
  private XmlFiles() {}

  /**
   * Reads it like any other file, with the encoding that the XML parser finds in place of
   * Windows-1252. The parser alone would refuse the many files that an editor has saved in another
   * encoding than they declare.
   */
  public static String decode(byte[] bytes) {
    return TextFiles.decode(bytes, legacyEncoding(bytes));
  }

  /** The parser reads no further than the declaration. */
  private static Charset legacyEncoding(byte[] bytes) {
    try {
      Charset found = Charset.forName(XMLInputFactory.newDefaultFactory()
          .createXMLStreamReader(new ByteArrayInputStream(bytes))
          .getEncoding());
      return found.equals(StandardCharsets.UTF_8) || found.equals(StandardCharsets.UTF_16)
          ? TextFiles.WINDOWS_1252
          : found;
    } catch (XMLStreamException | IllegalArgumentException unusableDeclaration) {
      return TextFiles.WINDOWS_1252;
    }
  }
}
