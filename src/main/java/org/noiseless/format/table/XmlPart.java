package org.noiseless.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of an XML part in bounded memory. Libraries for xlsx hold all shared strings
 * and whole text nodes with no limit that a caller can set, so this uses the JDK's StAX.
 */
final class XmlPart {
  /** The parser holds a whole tag or comment, so none may be longer than this. */
  static final int MAX_TOKEN = 1 << 20;

  static final int MAX_DEPTH = 64;

  /** Takes each element in turn, and says whether to go on. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(XmlPart element) throws XMLStreamException;
  }

  private final XMLStreamReader xml;
  private final Metered input;
  private int depth;

  private XmlPart(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    input = new Metered(in);
    xml = factory.createXMLStreamReader(input);
  }

  static void walk(ZipParts parts, String name, Origin origin, Visitor visitor) {
    try (InputStream in = parts.open(name)) {
      XmlPart part = new XmlPart(in);
      boolean goOn = true;
      while (goOn && part.xml.hasNext()) {
        goOn = part.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(part);
      }
    } catch (IOException
        | XMLStreamException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          origin.name()
              + ": the workbook is damaged, or past the limits, in "
              + SymbolText.show(name),
          e);
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute in any namespace, or an empty string. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Gives the visitor each element inside this one, and stops at this one's end. */
  void inside(Visitor visitor) throws XMLStreamException {
    for (int outer = depth; depth >= outer; ) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        visitor.visit(this);
      }
    }
  }

  /** Adds the text of this element, and stops at its end. */
  void appendText(StringBuilder text) throws XMLStreamException {
    for (int outer = depth; depth >= outer; ) {
      if (next() == XMLStreamConstants.CHARACTERS) {
        text.append(xml.getText());
      }
      if (text.length() > MAX_TOKEN) {
        throw new XMLStreamException("the text is too long");
      }
    }
  }

  private int next() throws XMLStreamException {
    input.sinceToken = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw new XMLStreamException("the elements nest too deeply");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  /** Decodes here, because the JDK's parser prints its own complaint about a bad byte. */
  private static final class Metered extends Reader {
    private final Reader in;
    private int sinceToken;
    private boolean started;

    Metered(InputStream in) {
      this.in = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
      int count = in.read(buffer, from, started ? length : 1);
      boolean mark = !started && count == 1 && buffer[from] == '\uFEFF';
      started = true;
      sinceToken += count;
      if (sinceToken > MAX_TOKEN) {
        throw new IOException("the tag is too long");
      }
      return mark ? read(buffer, from, length) : count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
