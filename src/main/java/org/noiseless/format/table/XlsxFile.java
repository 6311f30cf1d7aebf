package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** The sheets of a workbook, and the strings and number formats that they share. */
final class XlsxFile {
  private static final String WORKBOOK = "xl/workbook.xml";
  private static final String LINKS = "xl/_rels/workbook.xml.rels";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Link(String type, String part) {}

  private final ZipParts parts;
  private final Origin origin;
  private final XlsxBudget budget;
  private final List<String> sheetNames = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<String> formats = new ArrayList<>();

  private XlsxFile(ZipParts parts, Origin origin, XlsxBudget budget) {
    this.parts = parts;
    this.origin = origin;
    this.budget = budget;
    checkSize(List.of(WORKBOOK, LINKS));
    Map<String, Link> links = readLinks();
    XmlPart.walk(parts, WORKBOOK, origin, element -> addSheet(element, links));
    Optional<String> stringPart = part(links, "/sharedStrings");
    Optional<String> stylePart = part(links, "/styles");
    checkSize(
        Stream.of(sheetParts.stream(), stringPart.stream(), stylePart.stream())
            .flatMap(s -> s)
            .toList());
    stringPart.ifPresent(this::readStrings);
    stylePart.ifPresent(this::readFormats);
  }

  /** Opens a workbook, or returns nothing for any other file. */
  static Optional<XlsxFile> open(byte[] bytes, Origin origin, XlsxBudget budget) {
    return ZipParts.of(bytes)
        .filter(parts -> parts.has(WORKBOOK))
        .map(parts -> new XlsxFile(parts, origin, budget));
  }

  List<String> sheetNames() {
    return sheetNames;
  }

  /** Reads up to so many filled rows of a sheet. */
  XlsxSheet sheet(int index, int rows) {
    XlsxSheet sheet = new XlsxSheet(this);
    XmlPart.walk(
        parts,
        sheetParts.get(index),
        origin,
        element -> {
          sheet.read(element);
          return sheet.cells().rowCount() < rows;
        });
    return sheet;
  }

  String sharedString(String index) {
    return strings.get(Integer.parseInt(index));
  }

  /** Returns the number format of a style, such as {@code 0.00%}. */
  String format(String style) {
    return style.isEmpty() || formats.isEmpty() ? "" : formats.get(Integer.parseInt(style));
  }

  String keep(String text) {
    return budget.keep(text, origin);
  }

  /** Joins the runs of a string, leaving out the guide to its pronunciation. */
  static String richText(XmlPart string) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    string.inside(
        element -> {
          if (element.name().equals("rPh")) {
            element.appendText(new StringBuilder());
          } else if (element.name().equals("t")) {
            element.appendText(text);
          }
          return true;
        });
    return text.indexOf("_x") == -1
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void checkSize(List<String> names) {
    if (!parts.fit(names)) {
      throw origin.error(
          "the workbook expands past the limit of %d times its size or %d MiB; save the sheet as CSV"
              .formatted(ZipParts.MAX_RATIO, ZipParts.MAX_EXPANDED >> 20));
    }
  }

  private Map<String, Link> readLinks() {
    Map<String, Link> links = new HashMap<>();
    XmlPart.walk(
        parts,
        LINKS,
        origin,
        element -> {
          String target = keep(element.attribute("Target"));
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          links.put(keep(element.attribute("Id")), new Link(keep(element.attribute("Type")), part));
          return true;
        });
    return links;
  }

  private boolean addSheet(XmlPart element, Map<String, Link> links) throws XMLStreamException {
    if (element.name().equals("sheet")) {
      Link link = links.get(element.attribute("id"));
      if (link == null) {
        throw new XMLStreamException("the sheet has no part");
      }
      sheetNames.add(keep(element.attribute("name")));
      sheetParts.add(link.part());
    }
    return true;
  }

  private static Optional<String> part(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .findFirst();
  }

  private void readStrings(String part) {
    XmlPart.walk(
        parts,
        part,
        origin,
        element -> !element.name().equals("si") || strings.add(keep(richText(element))));
  }

  private void readFormats(String part) {
    Map<String, String> custom = new HashMap<>();
    XmlPart.walk(
        parts,
        part,
        origin,
        element -> {
          if (element.name().equals("numFmt")) {
            custom.putIfAbsent(
                keep(element.attribute("numFmtId")), keep(element.attribute("formatCode")));
          } else if (element.name().equals("cellXfs")) {
            element.inside(
                style -> {
                  String id = style.attribute("numFmtId");
                  return style.name().equals("xf")
                      && formats.add(keep(custom.getOrDefault(id, XlsxNumbers.builtIn(id))));
                });
          }
          return true;
        });
  }
}
