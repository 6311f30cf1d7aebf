package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cells between bars, with a rule under the header: Markdown, and boxes drawn in a terminal. */
final class RuledLayout {
  private static final String BARS = "|│┃║┆╎";
  private static final Pattern RULE = Pattern.compile("[-=+:|\\s\u2500-\u257f]++");
  private static final Pattern STROKE = Pattern.compile("[-=─━═╌]");
  private static final Pattern LONE_SIGN = Pattern.compile("\\s[-=+:]\\s");
  private static final Pattern SHORT_RULE = Pattern.compile("[|\\s]*+(?:-(?!-)[|\\s]*+)++");
  private static final Pattern MARKDOWN_RULE = Pattern.compile("[-:\\s]*+\\|[-:|\\s]*+");
  private static final Pattern FOOTER = Pattern.compile("\\(\\d++ rows?\\)\\s*+");
  private static final Pattern QUOTED_CELL =
      Pattern.compile("\\s*+(?:`[^`]++`|'.'|\"[^\"]++\")\\s*+(?=[" + BARS + "]|$)");

  private RuledLayout() {}

  static Optional<Grid> recognise(Source source) {
    List<String> sample = source.sample();
    boolean ruled =
        IntStream.range(1, sample.size())
            .anyMatch(at -> isRule(sample.get(at)) && isRow(sample.get(at - 1)));
    return ruled
        ? Optional.of(Choice.table(source.origin(), tables(source), RuledLayout::read))
        : Optional.empty();
  }

  /** A block of lines with a rule starts a table. One without goes on with the table above. */
  private static List<List<Source.Line>> tables(Source source) {
    List<List<Source.Line>> tables = new ArrayList<>();
    for (List<Source.Line> block : blocks(source)) {
      if (tables.isEmpty() || (hasRule(block) && hasRule(tables.get(tables.size() - 1)))) {
        tables.add(block);
      } else {
        tables.get(tables.size() - 1).addAll(block);
      }
    }
    return tables;
  }

  private static List<List<Source.Line>> blocks(Source source) {
    List<List<Source.Line>> blocks = new ArrayList<>();
    Source.Line last = new Source.Line(-1, "");
    for (Source.Line line : source.lines()) {
      boolean adjoins = line.number() == last.number() + 1;
      if (isRow(line.text()) || isRule(line.text())) {
        if (!adjoins) {
          blocks.add(new ArrayList<>());
        }
        blocks.get(blocks.size() - 1).add(line);
        last = line;
      } else if (adjoins && isRow(last.text()) && !FOOTER.matcher(line.text()).matches()) {
        throw source.origin().error(line.number(), "this row of the table has no bars");
      }
    }
    blocks.removeIf(block -> block.stream().noneMatch(line -> isRow(line.text())));
    return blocks;
  }

  private static boolean hasRule(List<Source.Line> lines) {
    return lines.stream().anyMatch(line -> isRule(line.text()));
  }

  private static Grid read(Source table) {
    List<Source.Line> lines = table.lines();
    boolean markdown = lines.stream().anyMatch(line -> isMarkdownRule(line.text()));
    Origin origin = table.origin().as(markdown ? "markdown" : "box");
    List<Source.Line> rows = new ArrayList<>(lines.stream().filter(l -> isRow(l.text())).toList());
    boolean framed = isBar(rows.get(0).text().strip().charAt(0));
    Source.Line last = rows.get(rows.size() - 1);
    if (markdown && Markdown.isBoldTotal(split(last.text(), framed).get(0))) {
      rows.remove(rows.size() - 1);
      origin = origin.noting("row " + last.number() + " is a total, and is left out");
    }
    Cells cells = new Cells("");
    for (Source.Line row : rows) {
      List<String> texts = split(row.text(), framed);
      if (!texts.stream().allMatch(String::isBlank)) {
        cells.addRow(texts.stream().map(text -> cell(text, markdown)).toList(), row.number());
      }
    }
    return Tabulation.grid(origin, cells);
  }

  private static List<String> split(String row, boolean framed) {
    String line = framed ? row.strip() : row;
    List<String> cells = new ArrayList<>();
    Matcher quoted = QUOTED_CELL.matcher(line);
    for (int from = framed && isBar(line.charAt(0)) ? 1 : 0; from < line.length(); ) {
      int to = quoted.region(from, line.length()).lookingAt() ? quoted.end() : from;
      while (to < line.length() && (!isBar(line.charAt(to)) || line.startsWith("\\", to - 1))) {
        to++;
      }
      cells.add(line.substring(from, to));
      from = to + 1;
    }
    while (cells.size() < 2 && !framed) {
      cells.add("");
    }
    return cells;
  }

  /** However wide a blank cell is drawn, as a symbol it is one space. */
  private static String cell(String raw, boolean markdown) {
    String text = Splitter.trim(raw);
    if (text.isEmpty()) {
      return raw.isEmpty() ? "" : " ";
    }
    return Quotes.remove(markdown ? Markdown.plain(text) : text);
  }

  private static boolean isBar(int c) {
    return BARS.indexOf(c) != -1;
  }

  private static boolean isRow(String line) {
    return line.chars().anyMatch(RuledLayout::isBar)
        && !isRule(line)
        && !line.chars().allMatch(c -> isBar(c) || Character.isWhitespace(c));
  }

  /** A row such as {@code | = | - |} has a rule's characters, but they stand alone. */
  private static boolean isRule(String line) {
    return SHORT_RULE.matcher(line).matches()
        || (RULE.matcher(line).matches()
            && STROKE.matcher(line).find()
            && !LONE_SIGN.matcher(line).find());
  }

  private static boolean isMarkdownRule(String line) {
    return MARKDOWN_RULE.matcher(line).matches();
  }
}
