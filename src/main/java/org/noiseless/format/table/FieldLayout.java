package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line for each symbol that repeats the headings: {@code Symbol: a, Count: 5, Code: 010}. */
final class FieldLayout {
  private static final Pattern FIELD =
      Pattern.compile(
          "\\G\\s*+(\\pL[\\pL_ ]*+)[:=] ?\\s*?('.{1,6}?'|\"[^\"]++\"|\\S+?| )"
              + "(?:[,;]?\\s*+$|\\s*+[,;|]\\s*+(?=\\pL)|\\s++(?=\\pL))");

  private record Fields(List<String> names, List<String> values) {}

  private FieldLayout() {}

  static Optional<Grid> recognise(Source source) {
    Optional<Fields> first =
        source.sample().stream()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .findFirst()
            .flatMap(FieldLayout::fields)
            .filter(fields -> fields.names().stream().filter(Column::isStrong).count() > 1);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    List<String> header = first.get().names();
    Origin origin = source.origin().typed("fields");
    Cells cells = new Cells("");
    for (Source.Line line : source.lines()) {
      Optional<Fields> fields = fields(line.text()).filter(found -> found.names().equals(header));
      if (fields.isPresent()) {
        cells.addRow(fields.get().values(), line.number());
      } else if (cells.rowCount() > 0) {
        throw origin.error(line.number(), "expected the fields " + Choice.list(header));
      }
    }
    return Optional.of(new Grid(origin, cells, header, 0));
  }

  private static Optional<Fields> fields(String line) {
    Fields fields = new Fields(new ArrayList<>(), new ArrayList<>());
    Matcher field = FIELD.matcher(line);
    int end = 0;
    while (field.find()) {
      fields.names().add(field.group(1).strip());
      fields.values().add(Quotes.remove(field.group(2)));
      end = field.end();
    }
    return end == line.length() ? Optional.of(fields) : Optional.empty();
  }
}
