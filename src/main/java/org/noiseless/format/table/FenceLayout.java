package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A Markdown page with code fences. The table may be inside one, or outside them all. */
final class FenceLayout {
  private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~{3,}+)\\s*+[\\w+#-]*+\\s*+");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private FenceLayout() {}

  static Optional<Grid> recognise(Source source) {
    if (source.sample().stream().noneMatch(FENCE.asMatchPredicate())) {
      return Optional.empty();
    }
    List<Source.Line> outside = new ArrayList<>();
    List<List<Source.Line>> parts = new ArrayList<>();
    List<Source.Line> open = outside;
    boolean fenced = false;
    for (Source.Line line : source.lines()) {
      if (FENCE.matcher(line.text()).matches()) {
        fenced = !fenced;
        open = fenced ? new ArrayList<>() : outside;
        if (fenced) {
          parts.add(open);
        }
      } else {
        open.add(line);
      }
    }
    // One line beside a table is a command or a remark; a line of data is a table on its own.
    List<List<Source.Line>> tables =
        new ArrayList<>(parts.stream().filter(lines -> rowsOfData(lines) > 0).toList());
    if (tables.size() > 1) {
      tables.removeIf(lines -> lines.size() == 1 && Prose.is(lines.get(0).text()));
    }
    if (tables.isEmpty() || (rowsOfData(outside) > 1 && !isProse(outside))) {
      tables.add(outside);
    }
    tables.removeIf(List::isEmpty);
    tables.sort(Comparator.comparingInt(lines -> lines.get(0).number()));
    if (tables.isEmpty()) {
      throw source.origin().error("the table has no rows");
    }
    return Optional.of(Choice.table(source.origin(), tables, Layout::read));
  }

  private static long rowsOfData(List<Source.Line> lines) {
    return lines.stream().filter(line -> DIGIT.matcher(line.text()).find()).count();
  }

  /** Every line that has a digit is a sentence or a heading. */
  private static boolean isProse(List<Source.Line> lines) {
    return lines.stream()
        .map(Source.Line::text)
        .filter(DIGIT.asPredicate())
        .allMatch(text -> text.startsWith("#") || text.strip().matches(".*\\pL{3}.*[.:?!]"));
  }
}
