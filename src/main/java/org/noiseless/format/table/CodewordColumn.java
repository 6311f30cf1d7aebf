package org.noiseless.format.table;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.exact.Limits;

/** Reads codewords as they are typed, or spells them out from values and bit counts. */
final class CodewordColumn {
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("'(\\w++)'?|=\"(\\w*+)\"|`(\\w++)`");

  private final Grid grid;
  private final int column;
  private final Consumer<String> notes;

  private CodewordColumn(Grid grid, int column, Consumer<String> notes) {
    this.grid = grid;
    this.column = column;
    this.notes = notes;
  }

  static Optional<List<String>> read(
      Grid grid, Roles roles, Optional<List<Integer>> lengths, Consumer<String> notes) {
    return roles
        .column(Column.CODEWORD)
        .map(column -> new CodewordColumn(grid, column, notes).read(roles, lengths));
  }

  /** Unwraps '0010 and ="0010", which keep leading zeros in a spreadsheet, and quoted digits. */
  static String unwrap(String raw) {
    String cell = Splitter.trim(raw);
    if (cell.isEmpty() || "'=`".indexOf(cell.charAt(0)) == -1) {
      return cell;
    }
    Matcher kept = KEPT_AS_TEXT.matcher(cell);
    return kept.matches() ? kept.replaceFirst("$1$2$3") : SymbolText.unguard(cell);
  }

  private List<String> read(Roles roles, Optional<List<Integer>> lengths) {
    Column role = roles.role(Column.CODEWORD).orElseThrow();
    Looks looks = Looks.of(grid, column);
    boolean binary = grid.options().radix() == 2;
    if (role == Column.CODEWORD && !(binary && looks.mostly(Looks::isPrefixed))) {
      return lengths
          .filter(all -> binary && !looks.hasLeadingZeros() && !agreeAsTyped(all))
          .flatMap(all -> fromBareValues(all, roles))
          .orElseGet(() -> view(this::typed));
    }
    if (!binary) {
      throw grid.origin()
          .error(grid.show(column) + " holds values of bits, so the radix must be 2");
    }
    if (lengths.isPresent()) {
      boolean hex =
          role == Column.HEX
              || (role == Column.CODEWORD && looks.mostly(cell -> cell.matches("0[xX].*")));
      return spell(
          hex ? Column.HEX : role == Column.CODEWORD ? Column.BINARY : role, lengths.get());
    }
    if (role == Column.CODEWORD && looks.surelyCodewords()) {
      return view(row -> typed(row).replaceFirst("^0b", ""));
    }
    throw grid.origin()
        .error(grid.show(column) + " holds values, which need a column of lengths to be codewords");
  }

  private boolean agreeAsTyped(List<Integer> lengths) {
    return IntStream.range(0, lengths.size())
        .allMatch(row -> typed(row).length() == lengths.get(row));
  }

  /** Where cells and lengths disagree, the cells may be values, or there may be a slip. */
  private Optional<List<String>> fromBareValues(List<Integer> lengths, Roles roles) {
    if (Column.key(grid.heading(column)).equals("codeword")
        || grid.options().columns().settles(Column.CODEWORD)) {
      return Optional.empty();
    }
    List<Column> fitting =
        Stream.of(Column.BINARY, Column.DECIMAL, Column.HEX)
            .filter(
                role ->
                    IntStream.range(0, lengths.size())
                        .allMatch(row -> bits(row, role, lengths.get(row)).isPresent()))
            .toList();
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    boolean saysValues =
        fitting.get(0) != Column.BINARY
            || grid.origin().format().equals("array")
            || Headings.isValue(grid.heading(column))
            || Headings.isBits(grid.heading(roles.column(Column.LENGTH).orElseThrow()));
    if (!saysValues) {
      throw grid.origin()
          .error(
              ("some codewords in %s are shorter than their lengths; if they lost leading"
                      + " zeros, give --columns=binary=%d")
                  .formatted(grid.show(column), column + 1));
    }
    // Hex with no prefix and no letter is not how anyone writes it.
    boolean oneDigit = IntStream.range(0, lengths.size()).allMatch(row -> typed(row).length() < 2);
    if (!oneDigit && fitting.containsAll(List.of(Column.BINARY, Column.DECIMAL))) {
      throw grid.origin()
          .error(
              "%s could be binary (--columns=binary=%2$d) or decimal (--columns=decimal=%2$d)"
                  .formatted(grid.show(column), column + 1));
    }
    return Optional.of(spell(fitting.get(0), lengths));
  }

  private List<String> spell(Column notation, List<Integer> lengths) {
    if (lengths.stream().mapToLong(length -> length).sum() > Limits.MAX_TOTAL_DIGITS) {
      throw grid.origin()
          .error("the codewords have more than " + Limits.MAX_TOTAL_DIGITS + " digits in all");
    }
    for (int row = 0; row < lengths.size(); row++) {
      if (bits(row, notation, lengths.get(row)).isEmpty()) {
        throw grid.error(
            row,
            "%s is not a %s value that fits the length %d"
                .formatted(SymbolText.show(typed(row)), notation.role(), lengths.get(row)));
      }
    }
    notes.accept(
        "%s is read as %s values, each padded to its length with the highest bit first"
            .formatted(grid.show(column), notation.role()));
    return view(
        row -> {
          String bits = bits(row, notation, lengths.get(row)).orElseThrow();
          return "0".repeat(lengths.get(row) - bits.length()) + bits;
        });
  }

  /** Returns the bits of a value without leading zeros, if they fit the length. */
  private Optional<String> bits(int row, Column notation, int length) {
    String cell = typed(row);
    int radix = notation == Column.HEX ? 16 : notation == Column.DECIMAL ? 10 : 2;
    return Looks.value(cell.isEmpty() && length == 0 ? "0" : cell, radix)
        .filter(value -> value.bitLength() <= length)
        .map(value -> value.signum() == 0 ? "" : value.toString(2));
  }

  private String typed(int row) {
    return unwrap(grid.cell(row, column));
  }

  /** A view of the grid, as a million strings would be kept only to be parsed once. */
  private List<String> view(IntFunction<String> codeword) {
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return codeword.apply(row);
      }

      @Override
      public int size() {
        return grid.rowCount();
      }
    };
  }
}
