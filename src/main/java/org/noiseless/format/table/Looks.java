package org.noiseless.format.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.exact.Limits;

/**
 * What a column seems to hold, judging from its first filled cells. Most of them decide, so that a
 * slip in one cell is reported instead of hiding the column.
 */
record Looks(List<String> cells, int radix) {
  private static final int SAMPLE = 200;
  private static final Pattern PREFIXED = Pattern.compile("0[xX]\\p{XDigit}++|0[bB][01]++");

  static Looks of(Grid grid, int column) {
    return of(
        IntStream.range(0, grid.rowCount()).mapToObj(row -> grid.cell(row, column)),
        grid.options());
  }

  static Looks of(Stream<String> cells, ReadOptions options) {
    return new Looks(
        cells.map(CodewordColumn::unwrap).filter(cell -> !cell.isBlank()).limit(SAMPLE).toList(),
        options.radix());
  }

  /** Digits of the radix, or values such as 0x1f and 0b10. */
  boolean likeCodewords() {
    return mostly(cell -> isDigits(cell, radix) || isPrefixed(cell));
  }

  /** Every cell could be a codeword, and one starts with 0 as counts and lengths seldom do. */
  boolean surelyCodewords() {
    return cells.stream().allMatch(cell -> isDigits(cell, radix) || cell.matches("0b[01]++"))
        && cells.stream().anyMatch(cell -> cell.startsWith("0"));
  }

  boolean hasLeadingZeros() {
    return cells.stream()
        .anyMatch(cell -> cell.length() > 1 && cell.startsWith("0") && isDigits(cell, 10));
  }

  boolean hasLongCell() {
    return cells.stream().anyMatch(cell -> cell.length() > 1);
  }

  boolean likeWholeNumbers() {
    return mostly(
        cell -> cell.matches("\\d++(\\.0++)?|\\d{1,3}([, ]\\d{3})++") || isPrefixed(cell));
  }

  boolean allWholeNumbers() {
    return !cells.isEmpty() && cells.stream().allMatch(cell -> isDigits(cell, 10));
  }

  boolean likeNumbers() {
    return mostly(cell -> Numbers.looksNumeric(cell) || isPrefixed(cell));
  }

  boolean likeHex() {
    return mostly(cell -> isDigits(cell, 16) || isPrefixed(cell));
  }

  boolean mostly(Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  /** Recognises row numbers: 0, 1, 2 or 1, 2, 3 and so on. */
  static boolean isIndex(Grid grid, int column) {
    return isIndex(grid.rowCount(), row -> grid.cell(row, column));
  }

  static boolean isIndex(List<String> cells) {
    return isIndex(cells.size(), cells::get);
  }

  private static boolean isIndex(int size, IntFunction<String> cell) {
    int first = cell.apply(0).equals("0") ? 0 : 1;
    return IntStream.range(0, size)
        .allMatch(at -> cell.apply(at).equals(String.valueOf(first + at)));
  }

  static boolean isDigits(String cell, int radix) {
    int base = Math.min(radix, Character.MAX_RADIX);
    return !cell.isEmpty() && cell.chars().allMatch(c -> c < 128 && Character.digit(c, base) != -1);
  }

  static boolean isPrefixed(String cell) {
    return cell.startsWith("0") && PREFIXED.matcher(cell).matches();
  }

  /**
   * Reads a whole number in this radix, or in the one that its prefix names. In hex, 0b1 is 177.
   */
  static Optional<BigInteger> value(String cell, int radix) {
    boolean hex = cell.regionMatches(true, 0, "0x", 0, 2);
    boolean prefixed = isPrefixed(cell) && (hex || radix != 16);
    String digits = prefixed ? cell.substring(2) : cell;
    int base = !prefixed ? radix : hex ? 16 : 2;
    return digits.length() <= Limits.MAX_CODEWORD_LENGTH && isDigits(digits, base)
        ? Optional.of(new BigInteger(digits, base))
        : Optional.empty();
  }

  /** Returns whether the cell is the value of the bits, written in this radix. */
  static boolean spells(String cell, int radix, String bits) {
    Optional<BigInteger> value = value(cell, radix);
    return value.isPresent() && value.equals(value(bits, 2));
  }
}
