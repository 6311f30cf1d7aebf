package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Collects the cells of one sheet as text, at the rows and columns where the user sees them. */
final class XlsxSheet {
  private static final int MAX_COLUMNS = 16_384;
  private static final Set<String> TRUE = Set.of("1", "true");

  private final XlsxFile file;
  private final Cells cells = new Cells("");
  private final Set<String> notes = new LinkedHashSet<>();
  private final BitSet codewordColumns = new BitSet();
  private final List<String> row = new ArrayList<>();
  private int rowNumber;
  private int column;

  XlsxSheet(XlsxFile file) {
    this.file = file;
  }

  Cells cells() {
    return cells;
  }

  Set<String> notes() {
    return notes;
  }

  /** Reads the element if it is a row. */
  void read(XmlPart element) throws XMLStreamException {
    if (TRUE.contains(element.attribute("hidden"))) {
      notes.add("hidden rows and columns are read too");
    }
    if (!element.name().equals("row")) {
      return;
    }
    String number = element.attribute("r");
    rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
    row.clear();
    column = -1;
    element.inside(this::readCell);
    if (row.stream().anyMatch(cell -> !cell.isBlank())) {
      // A sheet stores no empty cell, and a row of one cell would count as cut short.
      row.add(file.keep(""));
      cells.addRow(row, rowNumber);
    }
  }

  private boolean readCell(XmlPart cell) throws XMLStreamException {
    if (!cell.name().equals("c")) {
      return true;
    }
    int named = columnOf(cell.attribute("r"));
    column = named == -1 ? column + 1 : named;
    if (column < row.size() || column >= MAX_COLUMNS) {
      throw new XMLStreamException("the cell is out of place");
    }
    String text = text(cell);
    if (!text.isEmpty()) {
      while (row.size() < column) {
        row.add(file.keep(""));
      }
      String trimmed = Splitter.trim(text);
      row.add(file.keep(trimmed.isEmpty() ? text : trimmed));
      if (cells.rowCount() < HeaderSearch.ROWS
          && Headings.role(text).equals(Optional.of(Column.CODEWORD))) {
        codewordColumns.set(column);
      }
    }
    return true;
  }

  private String text(XmlPart cell) throws XMLStreamException {
    String type = cell.attribute("t");
    String format = file.format(cell.attribute("s"));
    StringBuilder value = new StringBuilder();
    StringBuilder formula = new StringBuilder();
    cell.inside(
        part -> {
          switch (part.name()) {
            case "v" -> part.appendText(value);
            case "is" -> value.append(XlsxFile.richText(part));
            case "f" -> part.appendText(formula.append('='));
            default -> {}
          }
          return true;
        });
    String stored = value.toString();
    if (stored.isEmpty()) {
      // A formula that was never worked out must not pass for an empty cell.
      return type.equals("str") ? "" : formula.toString();
    }
    return switch (type) {
      case "s" -> file.sharedString(stored);
      case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
      case "d" -> XlsxNumbers.DATE;
      case "", "n" -> number(stored, format);
      default -> stored;
    };
  }

  private String number(String stored, String format) {
    if (codewordColumns.get(column) && !XlsxNumbers.padsWithZeros(format)) {
      notes.add(
          "codewords are stored as numbers, which lose their leading zeros; store them as text");
    }
    return XlsxNumbers.text(stored, format);
  }

  /** Reads the letters of a reference such as AB12, giving -1 if it has none. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      column = Math.min(26 * column + reference.charAt(at) - 'A' + 1, MAX_COLUMNS + 1);
    }
    return column - 1;
  }
}
