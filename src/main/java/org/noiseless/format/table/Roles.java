package org.noiseless.format.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.format.table.ReadOptions.Wanted;

/** Which column of a symbol table has which role: as picked, then by heading, then by content. */
final class Roles {
  private final Grid grid;
  private final Picks picks;
  private final Set<Integer> ignored;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

  private Roles(Grid grid) {
    this.grid = grid;
    this.picks = grid.options().columns();
    this.ignored = picks.ignored(grid);
  }

  static Roles of(Grid grid) {
    Roles roles = new Roles(grid);
    for (Column role : Column.values()) {
      roles.picks.column(grid, role).ifPresent(column -> roles.pick(role, column));
    }
    if (grid.header().isEmpty()) {
      roles.findByContent();
    } else {
      roles.findByHeadings();
    }
    return roles;
  }

  /** Returns the column for a symbol, a weight, a length, or a codeword however it is written. */
  Optional<Integer> column(Column kind) {
    return role(kind).map(columns::get);
  }

  /** Returns the role that the column of this kind has: for a codeword, how it is written. */
  Optional<Column> role(Column kind) {
    return columns.keySet().stream().filter(role -> role.kind() == kind).findFirst();
  }

  /** Returns whether the column has no role, and the user has not said to ignore it. */
  boolean isSpare(int column) {
    return !columns.containsValue(column) && !ignored.contains(column);
  }

  Map<String, Integer> byName() {
    Map<String, Integer> named = new LinkedHashMap<>();
    for (Column kind : List.of(Column.SYMBOL, Column.WEIGHT, Column.CODEWORD, Column.LENGTH)) {
      column(kind).ifPresent(column -> named.put(kind.role(), column));
    }
    return named;
  }

  /** Returns the filled columns whose headings suggest the role, the preferred one first. */
  static List<Integer> byHeading(Grid grid, Column role) {
    return IntStream.range(0, grid.header().size())
        .filter(column -> Headings.role(grid.heading(column)).equals(Optional.of(role)))
        .filter(
            column ->
                role.rank(grid.heading(column)) != -1
                    ? isFilled(grid, column, role)
                    : fits(grid, column, role))
        .boxed()
        .sorted(
            Comparator.comparing(
                column -> role.rank(grid.heading(column)), Integer::compareUnsigned))
        .toList();
  }

  /** A column that is yet to be filled in is no column. A lone symbol may need no codeword. */
  private static boolean isFilled(Grid grid, int column, Column role) {
    return role == Column.SYMBOL
        || grid.rowCount() == 1
        || IntStream.range(0, grid.rowCount()).anyMatch(row -> !grid.cell(row, column).isBlank());
  }

  /** A heading that only suggests a role needs cells that bear it out. */
  private static boolean fits(Grid grid, int column, Column role) {
    Looks looks = Looks.of(grid, column);
    return switch (role) {
      case SYMBOL -> areSymbols(grid, column);
      case WEIGHT -> looks.likeNumbers();
      case LENGTH -> looks.likeWholeNumbers();
      case HEX -> looks.likeHex();
      default ->
          looks.likeCodewords()
              || (grid.origin().isTyped() && looks.likeWholeNumbers())
              || (role == Column.DECIMAL && looks.likeWholeNumbers());
    };
  }

  private static boolean areSymbols(Grid grid, int column) {
    Set<String> cells = new HashSet<>(grid.column(column));
    return cells.size() == grid.rowCount() && !cells.contains("");
  }

  private void pick(Column role, int column) {
    if (!isSpare(column)) {
      throw grid.origin().error("--columns: " + grid.show(column) + " has two roles");
    }
    columns.put(role, column);
  }

  private boolean isOpen(Column role) {
    return !picks.settles(role.kind()) && role(role.kind()).isEmpty();
  }

  private void take(Column role, Stream<Integer> candidates) {
    if (isOpen(role)) {
      candidates.filter(this::isSpare).findFirst().ifPresent(column -> columns.put(role, column));
    }
  }

  private Stream<Integer> where(IntPredicate test) {
    return IntStream.range(0, grid.columnCount()).filter(this::isSpare).filter(test).boxed();
  }

  private void findByHeadings() {
    take(Column.SYMBOL, unique(Column.SYMBOL));
    take(Column.WEIGHT, unique(Column.WEIGHT));
    if (grid.options().wanted() != Wanted.WEIGHTS) {
      findCode();
    }
    take(Column.SYMBOL, where(this::mayHoldSymbols));
    if (columns.isEmpty()
        && where(column -> Column.isKnown(grid.heading(column))).findAny().isEmpty()) {
      throw grid.origin()
          .error(
              ("no column is headed symbol, weight, codeword or length; the header has %s; pick"
                      + " with --columns=ROLE=HEADING")
                  .formatted(Choice.list(grid.header())));
    }
  }

  private void findCode() {
    take(Column.CODEWORD, unique(Column.CODEWORD));
    take(
        Column.CODEWORD,
        where(
            column ->
                isBits(column)
                    && Looks.of(grid, column).surelyCodewords()
                    && Looks.of(grid, column).hasLongCell()));
    take(
        Column.LENGTH,
        unique(Column.LENGTH).filter(column -> !isBits(column) || holdsBitCounts(column)));
    // With no symbol column, a column of values may well be the symbols.
    if (column(Column.LENGTH).isPresent() && column(Column.SYMBOL).isPresent()) {
      take(Column.HEX, unique(Column.HEX));
      take(Column.DECIMAL, unique(Column.DECIMAL));
      take(
          Column.CODEWORD,
          where(
              column ->
                  Headings.isValue(grid.heading(column)) && Looks.of(grid, column).likeHex()));
    }
  }

  private boolean isBits(int column) {
    return Headings.isBits(grid.heading(column));
  }

  /** Under "bits" may stand codewords, their lengths, or each length times its count. */
  private boolean holdsBitCounts(int column) {
    Optional<Integer> code = column(Column.CODEWORD);
    if (code.isEmpty()) {
      boolean besideValues =
          where(
                  other ->
                      Headings.isValue(grid.heading(other))
                          || Headings.role(grid.heading(other))
                              .filter(role -> role != role.kind())
                              .isPresent())
              .findAny()
              .isPresent();
      return besideValues || !Looks.of(grid, column).likeCodewords();
    }
    return column(Column.WEIGHT)
        .filter(
            weight ->
                IntStream.range(0, grid.rowCount())
                    .allMatch(row -> isCost(row, column, weight, code.get())))
        .isEmpty();
  }

  private boolean isCost(int row, int column, int weight, int code) {
    String count = grid.cell(row, weight);
    int length = CodewordColumn.unwrap(grid.cell(row, code)).length();
    return Numbers.isShortInteger(count)
        && grid.cell(row, column).equals(String.valueOf(Long.parseLong(count) * length));
  }

  /** Symbols may be headed x, or come first with no heading, or be a first column of numbers. */
  private boolean mayHoldSymbols(int column) {
    String heading = grid.heading(column);
    Looks looks = Looks.of(grid, column);
    boolean onlyWeights = columns.keySet().equals(Set.of(Column.WEIGHT));
    boolean first =
        column == 0
            && Headings.role(heading).isEmpty()
            && !Looks.isIndex(grid, column)
            && (grid.options().wanted() == Wanted.WEIGHTS || !looks.likeCodewords())
            && (heading.isBlank() || (!Headings.isValue(heading) && looks.likeWholeNumbers()));
    boolean named =
        Column.key(heading).matches("x|xi") || (onlyWeights && Headings.isValue(heading));
    return (first || named) && !columns.isEmpty() && areSymbols(grid, column);
  }

  /** Refuses two columns under one heading, as when a table is printed in two halves. */
  private Stream<Integer> unique(Column role) {
    if (!isOpen(role)) {
      return Stream.empty();
    }
    List<Integer> found = byHeading(grid, role).stream().filter(this::isSpare).toList();
    int rank = found.isEmpty() ? -1 : role.rank(grid.heading(found.get(0)));
    if (rank != -1 && found.size() > 1 && rank == role.rank(grid.heading(found.get(1)))) {
      throw grid.origin()
          .error(
              "columns %d and %d are both headed %s; pick one with --columns=%s=NUMBER"
                  .formatted(
                      found.get(0) + 1,
                      found.get(1) + 1,
                      Column.key(grid.heading(found.get(0))),
                      role.role()));
    }
    return found.stream();
  }

  /**
   * With no header there may be one column of symbols, and one of values or two with bit counts.
   */
  private void findByContent() {
    if (grid.hasRowsAbove() && picks.roles().isEmpty()) {
      throw needsHeader();
    }
    take(
        Column.SYMBOL,
        where(
            column -> IntStream.range(0, grid.rowCount()).anyMatch(row -> !isValue(row, column))));
    List<Integer> left = where(column -> true).toList();
    if (!picks.roles().isEmpty()
        && columns.keySet().stream().anyMatch(role -> role != Column.SYMBOL)) {
      return;
    }
    if (left.size() == 2 && column(Column.SYMBOL).isPresent()) {
      take(Column.CODEWORD, where(column -> Looks.of(grid, column).mostly(Looks::isPrefixed)));
      take(Column.LENGTH, where(column -> Looks.of(grid, column).allWholeNumbers()));
      if (columns.size() == 3) {
        return;
      }
    }
    if (left.size() != 1
        || !IntStream.range(0, grid.rowCount()).allMatch(row -> isValue(row, left.get(0)))) {
      throw needsHeader();
    }
    Looks looks = Looks.of(grid, left.get(0));
    // A bare list such as 0, 1, 1 is as likely to be lengths, the first for an unused symbol.
    boolean bare =
        column(Column.SYMBOL).isEmpty() && !looks.hasLongCell() && !areSymbols(grid, left.get(0));
    Values.Type type =
        grid.origin().isTyped()
                && !looks.hasLeadingZeros()
                && grid.options().wanted() == Wanted.WEIGHTS
            ? Values.Type.NUMBER
            : Values.Type.UNKNOWN;
    Column role =
        Values.guess(looks, type, grid.options(), false)
            .filter(guess -> !(bare && guess == Column.CODEWORD))
            .orElseThrow(() -> SpareColumns.twoWays(grid, left.get(0)));
    take(role, left.stream());
  }

  /** A first column of 0x41 and 0x42 names bytes, where any other holds the values of codewords. */
  private boolean isValue(int row, int column) {
    return grid.isNumber(row, column)
        || ((column > 0 || grid.columnCount() == 1) && Looks.isPrefixed(grid.cell(row, column)));
  }

  private IllegalArgumentException needsHeader() {
    return grid.error(
        0,
        "cannot tell what the columns are; add a header such as symbol,weight or symbol,codeword,"
            + " or give --columns=ROLE=NUMBER");
  }
}
