package org.noiseless.format.table;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.ReadOptions.Arrangement;
import org.noiseless.format.table.ReadOptions.Wanted;

/**
 * A table that says how many codewords have each length, expanded to a row for each codeword.
 *
 * @param reading how the table was read before it was expanded
 */
record CountsPerLength(Grid rows, Reading reading) {
  private static final Pattern MAY_COUNT =
      Pattern.compile("count|frequency|freq|occurrence|n|num|number|codes|codewords|symbols|");

  static Optional<CountsPerLength> recognise(Grid grid) {
    ReadOptions options = grid.options();
    boolean told = options.is(Arrangement.COUNTS_PER_LENGTH);
    if (options.is(Arrangement.ROWS) || (!told && options.wanted() == Wanted.WEIGHTS)) {
      return Optional.empty();
    }
    Picks picks = options.columns();
    Optional<Integer> length =
        picks
            .column(grid, Column.LENGTH)
            .or(() -> Roles.byHeading(grid, Column.LENGTH).stream().findFirst());
    if (told) {
      Optional<Integer> lengths =
          length.or(() -> Optional.of(0)).filter(c -> grid.columnCount() > 1);
      Optional<Integer> count =
          picks.column(grid, Column.WEIGHT).or(() -> others(grid, lengths).findFirst());
      return Optional.of(
          expand(
              grid,
              lengths,
              count.orElseThrow(() -> grid.origin().error("no column holds the counts"))));
    }
    if (length.isEmpty() || picks.settles(Column.WEIGHT) || picks.settles(Column.CODEWORD)) {
      return Optional.empty();
    }
    Optional<Integer> count =
        others(grid, length).filter(c -> Headings.countsCodes(grid.heading(c))).findFirst();
    if (count.isPresent()) {
      return Optional.of(expand(grid, length, count.get()));
    }
    if (mayBeCounts(grid, length.get())) {
      throw grid.origin()
          .error(
              "each row could be one symbol (--layout=rows) or the number of codewords of that"
                  + " length (--layout=counts-per-length)");
    }
    return Optional.empty();
  }

  /** Returns the index of each count, as many times as it says. */
  static List<Integer> repeat(Origin origin, List<Long> counts) {
    long total = counts.stream().mapToLong(count -> count).sum();
    if (total > Limits.MAX_SYMBOLS) {
      throw origin.error("the counts add up to more than " + Limits.MAX_SYMBOLS + " symbols");
    }
    if (total == 0) {
      throw origin.error("all counts are zero");
    }
    return IntStream.range(0, counts.size())
        .boxed()
        .flatMap(index -> Collections.nCopies(counts.get(index).intValue(), index).stream())
        .toList();
  }

  private static Stream<Integer> others(Grid grid, Optional<Integer> length) {
    Set<Integer> ignored = grid.options().columns().ignored(grid);
    return IntStream.range(0, grid.columnCount())
        .boxed()
        .filter(column -> !Optional.of(column).equals(length) && !ignored.contains(column));
  }

  /** No symbol is named, no length is repeated, and beside each stands a whole number. */
  private static boolean mayBeCounts(Grid grid, int length) {
    List<Integer> others = others(grid, Optional.of(length)).toList();
    boolean named =
        others.stream()
            .anyMatch(c -> Column.SYMBOL.rank(grid.heading(c)) != -1 && !mayCount(grid, c));
    boolean coded =
        others.stream()
            .anyMatch(
                c ->
                    Column.CODEWORD.rank(grid.heading(c)) != -1
                        && Looks.of(grid, c).surelyCodewords());
    return !named
        && !coded
        && others.stream().anyMatch(column -> mayCount(grid, column))
        && new HashSet<>(grid.column(length)).size() == grid.rowCount();
  }

  private static boolean mayCount(Grid grid, int column) {
    String heading = grid.heading(column).toLowerCase(Locale.ROOT);
    boolean suggests =
        MAY_COUNT.matcher(heading).matches()
            || MAY_COUNT.matcher(Column.key(heading)).matches()
            || Headings.words(heading).contains("count");
    return suggests && !heading.isBlank() && Looks.of(grid, column).allWholeNumbers();
  }

  private static CountsPerLength expand(Grid grid, Optional<Integer> length, int count) {
    others(grid, length)
        .filter(column -> column != count && !Headings.isDerived(grid.heading(column)))
        .filter(
            column ->
                Column.SYMBOL.rank(grid.heading(column)) == -1
                    && Looks.of(grid, column).likeWholeNumbers())
        .findFirst()
        .ifPresent(
            column -> {
              throw grid.origin()
                  .error(
                      "%s is not read beside counts per length; give --columns=ignore=%d"
                          .formatted(grid.show(column), column + 1));
            });
    List<Long> counts =
        IntStream.range(0, grid.rowCount()).mapToObj(row -> count(grid, row, count)).toList();
    Cells cells = new Cells("");
    for (int row : repeat(grid.origin(), counts)) {
      cells.add(length.map(column -> grid.cell(row, column)).orElse(String.valueOf(row + 1)));
      cells.endRow(grid.rowNumber(row));
    }
    Map<String, Integer> roles = new LinkedHashMap<>();
    length.ifPresent(column -> roles.put("length", column));
    roles.put("count", count);
    String note =
        grid.show(count)
            + " is read as the number of codewords of each length"
            + (length.isEmpty() ? " from 1" : "");
    return new CountsPerLength(
        new Grid(
            grid.origin().with(grid.options().settled().wanting(Wanted.CODE)),
            cells,
            List.of("length"),
            0),
        grid.reading(roles, List.of(note)));
  }

  private static long count(Grid grid, int row, int column) {
    Rational count = grid.number(row, column);
    if (!count.isInteger() || count.signum() < 0) {
      throw grid.error(
          row, "a count must be a whole number, not " + SymbolText.show(grid.cell(row, column)));
    }
    return count.numerator().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
  }
}
