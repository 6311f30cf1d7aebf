package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Powers.*;
model import static spec.Sums.*;
@*/

/** Blocks as numbers: a quotient drops the last symbols, and a remainder the first. */
public final class BlockNumbers {
  private BlockNumbers() {}

  /*@
  // A row starts inside the table, and the next starts where it ends.
  public normal_behavior
    requires 0 <= r < rows && columns >= 0 && count == rows * columns && from == r * columns;
    ensures 0 <= from && from + columns <= count && (r + 1) * columns == from + columns;
  model public static pure boolean rowFits(\bigint r, \bigint rows, \bigint columns, \bigint count, \bigint from) {
    assert (rows - 1 - r) * columns >= 0;
    return true;
  }

  // The row and the column of a cell that is known to lie in row r.
  public normal_behavior
    requires r >= 0 && from == r * columns && from <= i < from + columns;
    ensures i / columns == r && i % columns == i - from;
  model public static pure boolean cellIsInRow(\bigint i, \bigint r, \bigint columns, \bigint from) {
    cellHasIndex(r, i - from, r + 1, columns, i);
    return true;
  }

  // The row of any cell.
  public normal_behavior
    requires columns >= 1 && count == rows * columns && 0 <= i < count;
    ensures \result == i / columns && 0 <= \result < rows;
    ensures 0 <= i % columns < columns && i == \result * columns + i % columns;
  model public static pure \bigint rowOfCell(\bigint i, \bigint rows, \bigint columns, \bigint count) {
    indexHasCell(i, rows, columns);
    return i / columns;
  }

  // One more symbol makes m times as many blocks.
  public normal_behavior
    requires m >= 1 && n >= 0;
    ensures power(m, n) >= 1 && power(m, n + 1) >= 1 && power(m, n + 1) == power(m, n) * m;
  model public static pure boolean blocksMultiply(\bigint m, \bigint n) {
    powerIsPositive(m, n); powerIsPositive(m, n + 1); unfoldPower(m, n + 1);
    return true;
  }

  // The block a, b, x has one number whichever end is split off first.
  public normal_behavior
    requires longer == size * m && r == a * size + b && j == b * m + x;
    ensures r * m + x == a * longer + j;
  model public static pure boolean endsCommute(
      \bigint a, \bigint b, \bigint x, \bigint r, \bigint j, \bigint m, \bigint size, \bigint longer) {
    return true;
  }

  // So dropping the first symbol of block r and then adding x is adding x and then dropping the first.
  public normal_behavior
    requires m >= 1 && size >= 1 && longer == size * m && 0 <= r < longer && 0 <= x < m && i == r * m + x;
    requires b == r % size && start == b * m;
    ensures 0 <= b < size && 0 <= start && start + m <= longer && i % longer == start + x && (start + x) / m == b;
  model public static pure boolean suffixIsExtended(
      \bigint i, \bigint r, \bigint x, \bigint b, \bigint start, \bigint m, \bigint size, \bigint longer) {
    \bigint a = rowOfCell(r, m, size, longer);
    rowFits(b, size, m, longer, start);
    endsCommute(a, b, x, r, start + x, m, size, longer);
    cellIsInRow(i, a, longer, a * longer);
    cellIsInRow(start + x, b, m, start);
    return true;
  }

  // Adding a multiple of the divisor keeps the remainder.
  public normal_behavior
    requires divisor >= 1 && times >= 0 && b >= 0 && r == times * divisor + b;
    ensures r % divisor == b % divisor;
  model public static pure boolean multipleKeepsRemainder(\bigint r, \bigint times, \bigint divisor, \bigint b) {
    assert b < (b + 1) * divisor;
    \bigint quotient = rowOfCell(b, b + 1, divisor, (b + 1) * divisor);
    cellIsInRow(r, times + quotient, divisor, (times + quotient) * divisor);
    return true;
  }

  // A symbol put before a block of n >= order symbols leaves its context alone.
  public normal_behavior
    requires m >= 1 && 0 <= order <= n && a >= 0 && b >= 0 && r == a * power(m, n) + b;
    ensures power(m, order) >= 1 && r % power(m, order) == b % power(m, order);
  model public static pure boolean contextIsKept(\bigint r, \bigint a, \bigint b, \bigint m, \bigint n, \bigint order) {
    powerIsPositive(m, order); powerIsPositive(m, n - order); powerOfSum(m, n - order, order);
    \bigint times = a * power(m, n - order);
    assert times >= 0 && times * power(m, order) == a * power(m, n);
    multipleKeepsRemainder(r, times, power(m, order), b);
    return true;
  }
  @*/
}
