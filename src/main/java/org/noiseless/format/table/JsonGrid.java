package org.noiseless.format.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Limits;
import org.noiseless.format.PlainText;

/** Reads JSON as a grid. Only this class names Jackson, so that other tables do not load it. */
final class JsonGrid {
  private static final int MAX_KEYS = 1000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Limits.MAX_DECIMAL_DIGITS).build())
          .build();

  /** Jackson's hints for programmers name a feature or the source location. */
  private static final Pattern HINT =
      Pattern.compile("(?s)( \\([^(]*(\\[Source|Feature)|[:,][^:,]*`|\n).*");

  /** An array of plain figures, or an object that maps single characters to them. */
  private static final Pattern FIGURES =
      Pattern.compile("\\[[\\s\"]*+\\d[\\d\\s,.\"]*+]|(?s)\\{\\s*+\".\"\\s*+:[\\s\"]*+\\d.*");

  private final String text;
  private final Origin origin;
  private final JsonParser parser;
  private final Cells cells = new Cells("");
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final @Nullable String[] entry = new String[MAX_KEYS];

  private boolean allText = true;

  private JsonGrid(String text, Origin origin, JsonParser parser) {
    this.text = text;
    this.origin = origin;
    this.parser = parser;
  }

  static Grid read(String text, Origin origin) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonGrid(text, origin.counting("entry"), parser).read();
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      String cause = HINT.matcher(e.getOriginalMessage()).replaceFirst("");
      throw new IllegalArgumentException(origin.name() + line + ": not valid JSON: " + cause, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Grid read() throws IOException {
    JsonToken first = parser.nextToken();
    Grid grid;
    if (first == JsonToken.START_ARRAY) {
      grid = readArray(List.of());
    } else if (first == JsonToken.START_OBJECT) {
      grid = readObject();
    } else {
      throw new IllegalArgumentException(origin.name() + ": expected a JSON array or object");
    }
    if (parser.nextToken() != null) {
      throw new IllegalArgumentException(
          origin.name() + ": more than one JSON value; put the entries in one array");
    }
    return grid;
  }

  /** Reads an object that wraps an array of rows, or else maps symbols to their weights. */
  private Grid readObject() throws IOException {
    List<Grid> wrapped = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_ARRAY && (isColumn(key) || key.equals("matrix"))) {
        List<String> heading = isColumn(key) ? List.of(key) : List.of();
        wrapped.add(new JsonGrid(text, origin, parser).readArray(heading));
      } else {
        String cell = readCell();
        if (value.isStructStart() && FIGURES.matcher(cell).matches()) {
          unread.add(key);
        }
        cells.add(key);
        cells.add(cell);
        endRow();
      }
    }
    if (wrapped.isEmpty()) {
      return Values.keyed(origin, cells, "", type());
    }
    Grid grid = wrapped.size() == 1 ? wrapped.get(0) : sideBySide(wrapped);
    for (String key : unread) {
      if (!grid.header().isEmpty() && !origin.options().columns().names(key)) {
        throw origin.error(
            "%s holds figures that are not read; give it a role with --columns, or --columns=ignore=%s"
                .formatted(SymbolText.show(key), PlainText.escape(key)));
      }
    }
    return grid;
  }

  private boolean isColumn(String key) {
    return Headings.role(key).isPresent()
        || Headings.countsCodes(key)
        || origin.options().columns().reads(key);
  }

  private Values.Type type() {
    return allText ? Values.Type.TEXT : Values.Type.NUMBER;
  }

  /** Joins arrays such as those of {@code {"symbols": ["a"], "weights": [1]}}. */
  private Grid sideBySide(List<Grid> parts) {
    int rows = parts.get(0).rowCount();
    if (parts.stream().anyMatch(part -> part.rowCount() != rows || part.header().isEmpty())) {
      throw new IllegalArgumentException(origin.name() + ": the arrays do not make one table");
    }
    Cells joined = new Cells("");
    for (int row = 0; row < rows; row++) {
      for (Grid part : parts) {
        part.row(row).forEach(joined::add);
      }
      joined.endRow(row + 1);
    }
    return new Grid(origin, joined, parts.stream().flatMap(p -> p.header().stream()).toList(), 0);
  }

  /** Reads objects, arrays, or single values that go under the given heading. */
  private Grid readArray(List<String> heading) throws IOException {
    JsonToken first = parser.nextToken();
    for (JsonToken token = first; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
      if (token != first && (token.isStructStart() || first.isStructStart())) {
        throw error("this is not the same kind of value as entry 1");
      } else if (token == JsonToken.START_OBJECT) {
        readEntry();
      } else if (token == JsonToken.START_ARRAY) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          cells.add(readCell());
        }
      } else {
        cells.add(readCell());
      }
      endRow();
    }
    if (heading.isEmpty() && allText && !first.isStructStart()) {
      return Values.listed(origin, cells, "", type());
    }
    List<String> header = first.isStructStart() ? List.copyOf(columns.keySet()) : heading;
    return new Grid(origin, cells, header, 0);
  }

  private void readEntry() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      int column = columns.computeIfAbsent(key, unseen -> columns.size());
      if (column == MAX_KEYS) {
        throw error("the entries have more than " + MAX_KEYS + " different keys");
      }
      if (entry[column] != null) {
        throw error("the key " + SymbolText.show(key) + " is repeated");
      }
      entry[column] = readCell();
    }
    // Two cells at least, since a lone cell counts as a cut row and a later entry may add keys.
    for (int column = 0; column < Math.max(columns.size(), 2); column++) {
      cells.add(Objects.requireNonNullElse(entry[column], ""));
      entry[column] = null;
    }
  }

  /** Returns the value as it is written, so that no number passes through floating point. */
  private String readCell() throws IOException {
    allText &= parser.currentToken() == JsonToken.VALUE_STRING;
    if (parser.currentToken().isScalarValue()) {
      return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }
    int start = (int) parser.currentTokenLocation().getCharOffset();
    parser.skipChildren();
    return text.substring(start, (int) parser.currentTokenLocation().getCharOffset() + 1);
  }

  private void endRow() {
    cells.endRow(cells.rowCount() + 1);
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(origin.where(cells.rowCount() + 1) + ": " + cause);
  }
}
