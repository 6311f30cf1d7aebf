package org.noiseless.format.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.code.Dictionary;

/**
 * The words of a parsing code, valid or not, as a table. Each character of a word is a symbol,
 * unless a column headed {@code separator} says what stands between symbols.
 */
public final class DictionaryTable {
  private final Grid grid;
  private final Map<String, Integer> roles = new LinkedHashMap<>();
  private final String separator;
  private final List<List<String>> words;

  private DictionaryTable(Grid grid) {
    this.grid = grid;
    boolean bareList = grid.columnCount() == 1 && !grid.hasRowsAbove() && grid.header().isEmpty();
    int column =
        pickedOr(Column.SYMBOL, "phrase", "word")
            .or(() -> Optional.of(0).filter(first -> bareList))
            .orElseThrow(() -> grid.origin().error("no column is headed phrase or word"));
    checkNoWordsAbove();
    roles.put("phrase", column);
    pickedOr(Column.CODEWORD, "codeword", "code")
        .or(() -> Roles.byHeading(grid, Column.CODEWORD).stream().findFirst())
        .ifPresent(at -> roles.put("codeword", at));
    column(grid, "separator").ifPresent(at -> roles.put("separator", at));
    checkNoCodewordsLeft();
    separator = column(grid, "separator").map(at -> grid.cell(0, at)).orElse("");
    // A million words share a few symbols, so each is kept once.
    Map<String, String> kept = new HashMap<>();
    Pattern between = Pattern.compile(separator, Pattern.LITERAL);
    words =
        IntStream.range(0, grid.rowCount())
            .mapToObj(row -> split(row, column, between))
            .map(word -> word.map(s -> kept.computeIfAbsent(s, Function.identity())).toList())
            .toList();
  }

  /**
   * Reads the column headed {@code phrase} or {@code word}, or a lone column with no header.
   *
   * @throws IllegalArgumentException naming the file and row, if a word or a symbol is empty
   */
  public static DictionaryTable read(Grid grid) {
    return grid.origin().unlessProse(() -> new DictionaryTable(grid));
  }

  /** Tells a dictionary from a table of symbols: it has phrases, or words and nothing else. */
  public static boolean isMarked(Grid grid) {
    return column(grid, "phrase").isPresent()
        || (grid.columnCount() == 1 && column(grid, "word").isPresent());
  }

  /** Returns what to write between these symbols: nothing, if each is one character. */
  public static String separatorFor(List<String> symbols) {
    if (symbols.stream().allMatch(symbol -> symbol.codePointCount(0, symbol.length()) == 1)) {
      return "";
    }
    return IntStream.concat(IntStream.of(' ', '+'), IntStream.iterate('·', point -> point + 1))
        .mapToObj(Character::toString)
        .filter(mark -> symbols.stream().noneMatch(symbol -> symbol.contains(mark)))
        .findFirst()
        .orElseThrow();
  }

  /** Writes a dictionary, with a codeword for each word, as CSV that {@link #read} reads back. */
  public static String csv(Dictionary<String> dictionary, Codebook codewords) {
    String separator = separatorFor(dictionary.symbols());
    boolean separated = !separator.isEmpty();
    StringBuilder csv = new StringBuilder("phrase,codeword" + (separated ? ",separator\n" : "\n"));
    String end = separated ? "," + CodeCsv.cell(separator) + "\n" : "\n";
    for (int number = 0; number < dictionary.size(); number++) {
      csv.append(CodeCsv.cell(String.join(separator, dictionary.word(number))));
      csv.append(',').append(codewords.codeword(number)).append(end);
    }
    return csv.toString();
  }

  /** Returns what the file is called in messages. */
  public String name() {
    return grid.name();
  }

  /** Returns the format, the columns that were read and those that were not. */
  public Reading reading() {
    return grid.reading(roles, List.of());
  }

  /** Returns the words in the order of the file. */
  public List<List<String>> words() {
    return words;
  }

  /** Returns the symbols that the words use, sorted as text. */
  public List<String> symbols() {
    return words.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  /** Returns a sequence of symbols as this table would write it. */
  public String text(List<String> symbols) {
    return String.join(separator, symbols);
  }

  /**
   * Returns the words' codewords, if the table has them. They may repeat.
   *
   * @throws IllegalArgumentException naming the row of one that is missing, has a digit outside the
   *     radix, or is not as long as the first
   */
  public Optional<Codebook> codewords(int radix) {
    return Optional.ofNullable(roles.get("codeword")).map(column -> readCodewords(column, radix));
  }

  private Optional<Integer> pickedOr(Column role, String heading, String other) {
    Picks picks = grid.options().columns();
    return picks.settles(role)
        ? picks.column(grid, role)
        : column(grid, heading).or(() -> column(grid, other));
  }

  /** In a bare list, the word "word" must not make a title of the words before it. */
  private void checkNoWordsAbove() {
    List<String> above = grid.columnCount() == 1 ? grid.cellsAbove() : List.of();
    if (above.size() > 1 && above.get(above.size() - 2).matches("[^#\\s]\\S*+")) {
      throw grid.origin()
          .error("there are words above the header; put the header first, or start a title with #");
    }
  }

  private void checkNoCodewordsLeft() {
    Picks picks = grid.options().columns();
    for (int column = 0; column < grid.columnCount(); column++) {
      if (!roles.containsValue(column)
          && !picks.settles(Column.CODEWORD)
          && !picks.ignored(grid).contains(column)
          && Headings.role(grid.heading(column)).orElse(Column.CODEWORD) == Column.CODEWORD
          && !Looks.isIndex(grid, column)
          && Looks.of(grid, column).likeCodewords()) {
        throw SpareColumns.unread(grid, column, List.of(Column.CODEWORD));
      }
    }
  }

  private Codebook readCodewords(int column, int radix) {
    Codeword[] codewords = new Codeword[words.size()];
    for (int row = 0; row < codewords.length; row++) {
      try {
        codewords[row] = Codeword.parse(CodewordColumn.unwrap(grid.cell(row, column)), radix);
      } catch (IllegalArgumentException refusal) {
        throw new IllegalArgumentException(grid.where(row) + ": " + refusal.getMessage(), refusal);
      }
      if (codewords[row].length() != codewords[0].length()) {
        throw grid.error(row, "a dictionary's codewords must all be as long as the first");
      }
    }
    return Codebook.of(List.of(codewords));
  }

  private Stream<String> split(int row, int column, Pattern between) {
    String word = grid.symbol(row, column);
    List<String> symbols =
        separator.isEmpty()
            ? word.codePoints().mapToObj(Character::toString).toList()
            : List.of(between.split(word, -1));
    if (word.isEmpty() || symbols.contains("")) {
      throw grid.error(row, "the word, or one of its symbols, is empty");
    }
    return symbols.stream();
  }

  private static Optional<Integer> column(Grid grid, String heading) {
    int at = grid.header().stream().map(Column::key).toList().indexOf(heading);
    return at == -1 ? Optional.empty() : Optional.of(at);
  }
}
