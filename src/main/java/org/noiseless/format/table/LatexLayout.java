package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A LaTeX {@code tabular}, {@code array} or matrix, or its rows alone. */
final class LatexLayout {
  private static final String NAME = "\\{(?:tabular[x*y]?|longtable|array|[pbv]?matrix)}";
  private static final Pattern BEGIN = Pattern.compile("\\\\begin" + NAME + "(?:\\[\\w])?");
  private static final Pattern END = Pattern.compile("\\\\end" + NAME);
  private static final Pattern BARE_ROW = Pattern.compile("&[^&]*\\\\\\\\\\s*+(\\\\hline\\s*+)?$");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
  private static final Pattern ROW_END =
      Pattern.compile("\\\\\\\\(?:\\[\\d[^]]*+])?|\\\\tabularnewline");
  private static final Pattern RULE =
      Pattern.compile(
          "\\\\(?:hline|toprule|midrule|bottomrule|endhead|addlinespace"
              + "|(?:cline|cmidrule|caption|label)(?:\\(\\w*+\\))?\\{[^{}]*+})");
  private static final Pattern AMPERSAND = Pattern.compile("(?<!\\\\)&");
  private static final Pattern FRACTION =
      Pattern.compile(
          "\\\\(?:[dts]|nice)?frac\\s*+(?:\\{(\\w++)}|(\\d))\\s*+(?:\\{(\\w++)}|(\\d))");
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\([%&_#${}])|\\\\multicolumn\\{1}\\{[^{}]*+}|\\\\[,;!()]|[${}]"
              + "|\\\\(?:(?:text|math)(?:tt|bf|it|rm|sf|sc)?|emph|num|tt|bf|it|bfseries)\\b\\s*+");

  private LatexLayout() {}

  static Optional<Grid> recognise(Source source) {
    boolean begins = BEGIN.matcher(source.start()).find();
    if (!begins && source.sample().stream().filter(BARE_ROW.asPredicate()).count() < 2) {
      return Optional.empty();
    }
    List<Source.Line> lines =
        source.lines().stream()
            .map(
                line -> new Source.Line(line.number(), COMMENT.matcher(line.text()).replaceAll("")))
            .toList();
    Origin origin = source.origin().as("latex");
    List<List<Source.Line>> tables = begins ? bodies(lines, origin) : List.of(lines);
    return tables.isEmpty()
        ? Optional.empty()
        : Optional.of(Choice.table(origin, tables, LatexLayout::read));
  }

  private static List<List<Source.Line>> bodies(List<Source.Line> lines, Origin origin) {
    List<List<Source.Line>> tables = new ArrayList<>();
    boolean inside = false;
    for (Source.Line line : lines) {
      String text = line.text();
      Matcher begin = BEGIN.matcher(text);
      if (begin.find()) {
        if (inside) {
          throw origin.error(line.number(), "a table inside a table is not read");
        }
        inside = true;
        tables.add(new ArrayList<>());
        String rest = text.substring(begin.end());
        text = begin.group().contains("matrix") ? rest : afterArguments(rest);
      }
      if (inside) {
        Matcher end = END.matcher(text);
        inside = !end.find();
        if (!inside && BEGIN.matcher(text).find()) {
          throw origin.error(line.number(), "put each table on lines of its own");
        }
        String body = inside ? text : text.substring(0, end.start());
        tables.get(tables.size() - 1).add(new Source.Line(line.number(), body));
      }
    }
    if (inside) {
      throw origin.error("the table has no \\end, so it may be cut short");
    }
    return tables;
  }

  /** Skips the width and the column types, whose braces may nest. */
  private static String afterArguments(String text) {
    String rest = text.stripLeading();
    int at = 0;
    for (int depth = 0; at < rest.length() && (depth > 0 || rest.charAt(at) == '{'); at++) {
      depth += rest.charAt(at) == '{' ? 1 : rest.charAt(at) == '}' ? -1 : 0;
    }
    return rest.substring(at);
  }

  private static Grid read(Source body) {
    Cells cells = new Cells("");
    int number = 1;
    for (String row : ROW_END.split(RULE.matcher(body.text()).replaceAll(""), -1)) {
      String rest = row.stripLeading();
      number += lineBreaks(row) - lineBreaks(rest);
      if (!rest.isEmpty()) {
        cells.addRow(Stream.of(AMPERSAND.split(rest, -1)).map(LatexLayout::plain).toList(), number);
      }
      number += lineBreaks(rest);
    }
    return Tabulation.grid(body.origin(), cells);
  }

  private static int lineBreaks(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }

  private static String plain(String cell) {
    // The space keeps 1\frac{1}{2} from becoming 11/2.
    String fractions = FRACTION.matcher(cell).replaceAll(" $1$2/$3$4");
    String text = MARKUP.matcher(fractions).replaceAll("$1").strip();
    return text.equals("\\textvisiblespace") ? " " : text;
  }
}
