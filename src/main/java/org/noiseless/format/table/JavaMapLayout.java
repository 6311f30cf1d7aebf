package org.noiseless.format.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Java prints for a map, {@code {a=0, b=10}}, whose keys have no quotes and may be anything.
 */
final class JavaMapLayout {
  private static final Pattern MAP =
      Pattern.compile(
          "(?s)\\s*+(?:(\\pL[\\pL\\d_ ]*+)[:=]\\s*+)?\\{(?![\"'].+?[\"']\\s*+[:=])(.+=.*)}\\s*+");
  private static final Pattern ENTRY = Pattern.compile("(?s)\\G(.+?)=([-+\\w./]*+)(?:, |\\z)");

  private JavaMapLayout() {}

  static Optional<Grid> recognise(Source source) {
    Matcher map = MAP.matcher(source.text());
    if (!source.text().stripTrailing().endsWith("}") || !map.matches()) {
      return Optional.empty();
    }
    Cells cells = new Cells("");
    Matcher entry = ENTRY.matcher(map.group(2));
    int end = 0;
    // A key that holds ", " is more likely two entries, of which one has lost its value.
    while (entry.find() && !entry.group(1).contains(", ")) {
      cells.addRow(List.of(entry.group(1), entry.group(2)), cells.rowCount() + 1);
      end = entry.end();
    }
    if (end < map.group(2).length()) {
      return Optional.empty();
    }
    Origin origin = source.origin().typed("map").counting("entry");
    String name = Objects.requireNonNullElse(map.group(1), "").strip();
    return Optional.of(Values.keyed(origin, cells, name, Values.Type.UNKNOWN));
  }
}
