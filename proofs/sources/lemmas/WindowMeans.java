package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * In a stationary source, a function of some adjacent symbols has one mean wherever they stand. A
 * function of a block is a sequence, and its mean, times the total, is its cost on the block's
 * table.
 */
public final class WindowMeans {
  private WindowMeans() {}

  /*@
  // x is high whole units and low more.
  public normal_behavior
    ensures \result == (high >= 0 && 0 <= low < unit && x == high * unit + low);
  model public static pure boolean splitsAt(\bigint x, \bigint unit, \bigint high, \bigint low) {
    return high >= 0 && 0 <= low && low < unit && x == high * unit + low;
  }

  public normal_behavior
    requires x >= 0 && unit >= 1;
    ensures splitsAt(x, unit, x / unit, x % unit);
  model public static pure boolean divide(\bigint x, \bigint unit) {
    return true;
  }

  public normal_behavior
    requires splitsAt(x, unit, high, low);
    ensures x >= 0 && x / unit == high && x % unit == low;
  model public static pure boolean splitIsUnique(\bigint x, \bigint unit, \bigint high, \bigint low) {
    divisionIsUnique(x, unit, high, low);
    return true;
  }

  public normal_behavior
    requires splitsAt(x, small, rest, low) && splitsAt(rest, large, high, middle) && both == small * large;
    ensures splitsAt(x, both, high, middle * small + low) && splitsAt(middle * small + low, small, middle, low);
  model public static pure boolean splitTwice(
      \bigint x, \bigint small, \bigint large, \bigint both, \bigint high, \bigint middle, \bigint low, \bigint rest) {
    scaleKeepsOrder(middle + 1, large, small);
    scaleKeepsOrder(0, middle, small);
    return true;
  }

  public normal_behavior
    requires x >= 0 && small >= 1 && large >= 1 && both == small * large;
    ensures both >= 1 && x / small >= 0 && x / both == x / small / large;
    ensures x % both % small == x % small && x % both / small == x / small % large;
  model public static pure boolean cutTwice(\bigint x, \bigint small, \bigint large, \bigint both) {
    divide(x, small); divide(x / small, large);
    \bigint middle = x / small % large;
    splitTwice(x, small, large, both, x / small / large, middle, x % small, x / small);
    splitIsUnique(x, both, x / small / large, middle * small + x % small);
    splitIsUnique(middle * small + x % small, small, middle, x % small);
    return true;
  }

  public normal_behavior
    requires 0 <= r < rows && 0 <= c < columns && size == rows * columns;
    ensures 0 <= r * columns + c < size && (r * columns + c) / columns == r && (r * columns + c) % columns == c;
  model public static pure boolean cellOf(\bigint r, \bigint c, \bigint rows, \bigint columns, \bigint size) {
    cellHasIndex(r, c, rows, columns, r * columns + c);
    return true;
  }

  public normal_behavior
    requires first >= 0 && columns >= 0 && (\forall \bigint j; first <= j < first + columns; at(h, j) == value);
    ensures cost(w, h, first + columns) == cost(w, h, first) + strideSum(w, first, 1, columns) * value;
  model public static pure boolean rowHasOneValue(\bigint w, \bigint h, \bigint first, \bigint columns, \bigint value) {
    unfoldStrideSum(w, first, 1, 0);
    maintaining 0 <= c <= columns && cost(w, h, first + c) == cost(w, h, first) + strideSum(w, first, 1, c) * value;
    decreases columns - c;
    for (\bigint c = 0; c != columns; c = c + 1) {
      unfoldStrideSum(w, first, 1, c + 1); unfoldCost(w, h, first + c + 1);
      productOfSum(strideSum(w, first, 1, c), at(w, first + c), strideSum(w, first, 1, c + 1), value);
    }
    return true;
  }

  // h is g of all but the lowest part of its index.
  public normal_behavior
    ensures \result == (unit >= 1 && (\forall \bigint j; 0 <= j < size; at(h, j) == at(g, j / unit) : at(h, j)));
  model public static pure boolean ignoresLast(\bigint h, \bigint g, \bigint unit, \bigint size) {
    ghost boolean holds = unit >= 1 && (\forall \bigint j; 0 <= j && j < size; at(h, j) == at(g, j / unit) : at(h, j));
    return holds;
  }

  // h is g of the lowest part of its index.
  public normal_behavior
    ensures \result == (unit >= 1 && (\forall \bigint j; 0 <= j < size; at(h, j) == at(g, j % unit) : at(h, j)));
  model public static pure boolean ignoresFirst(\bigint h, \bigint g, \bigint unit, \bigint size) {
    ghost boolean holds = unit >= 1 && (\forall \bigint j; 0 <= j && j < size; at(h, j) == at(g, j % unit) : at(h, j));
    return holds;
  }

  public normal_behavior
    requires unit >= 1 && size >= 0;
    ensures ignoresLast(\result, g, unit, size);
  model public static pure \bigint ofHead(\bigint g, \bigint unit, \bigint size) {
    \bigint h = 0;
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i; at(h, j) == at(g, j / unit) : at(h, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) h = put(h, i, at(g, i / unit));
    return h;
  }

  public normal_behavior
    requires unit >= 1 && size >= 0;
    ensures ignoresFirst(\result, g, unit, size);
  model public static pure \bigint ofTail(\bigint g, \bigint unit, \bigint size) {
    \bigint h = 0;
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i; at(h, j) == at(g, j % unit) : at(h, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) h = put(h, i, at(g, i % unit));
    return h;
  }

  public normal_behavior
    requires 0 <= r < rows && 0 <= c < columns && size == rows * columns && j == r * columns + c;
    ensures j >= 0 && (ignoresLast(h, g, columns, size) ==> at(h, j) == at(g, r));
    ensures ignoresFirst(h, g, columns, size) ==> at(h, j) == at(g, c);
  model public static pure boolean cellValues(
      \bigint h, \bigint g, \bigint r, \bigint c, \bigint rows, \bigint columns, \bigint size, \bigint j) {
    cellOf(r, c, rows, columns, size);
    return true;
  }

  public normal_behavior
    requires 0 <= r < rows && size == rows * columns && first == r * columns && first >= 0
        && ignoresLast(h, g, columns, size);
    requires at(v, r) == strideSum(w, first, 1, columns);
    ensures cost(w, h, first + columns) - cost(w, h, first) == cost(v, g, r + 1) - cost(v, g, r);
  model public static pure boolean addRowMean(
      \bigint v, \bigint w, \bigint h, \bigint g, \bigint r, \bigint rows, \bigint columns, \bigint size,
      \bigint first) {
    maintaining 0 <= c <= columns && (\forall \bigint j; first <= j < first + c; at(h, j) == at(g, r));
    decreases columns - c;
    for (\bigint c = 0; c < columns; c = c + 1) cellValues(h, g, r, c, rows, columns, size, first + c);
    rowHasOneValue(w, h, first, columns, at(g, r));
    unfoldCost(v, g, r + 1);
    return true;
  }

  public normal_behavior
    requires rows >= 0 && size == rows * columns && areRowSums(v, w, rows, columns) && ignoresLast(h, g, columns, size);
    ensures cost(w, h, size) == cost(v, g, rows);
  model public static pure boolean meanOverRows(
      \bigint v, \bigint w, \bigint h, \bigint g, \bigint rows, \bigint columns, \bigint size) {
    unfoldAreRowSums(v, w, rows, columns); unfoldCost(w, h, 0); unfoldCost(v, g, 0);
    \bigint first = 0;
    maintaining 0 <= r <= rows && first >= 0 && first == r * columns && cost(w, h, first) == cost(v, g, r);
    decreases rows - r;
    for (\bigint r = 0; r != rows; r = r + 1) {
      addRowMean(v, w, h, g, r, rows, columns, size, first);
      first = first + columns;
    }
    return true;
  }

  public normal_behavior
    requires columns >= 0;
    ensures (\forall \bigint c; 0 <= c < columns; at(\result, c) == strideSum(w, c, columns, rows));
  model public static pure \bigint columnSumsOf(\bigint w, \bigint rows, \bigint columns) {
    \bigint sums = 0;
    maintaining 0 <= i <= columns && (\forall \bigint c; 0 <= c < i; at(sums, c) == strideSum(w, c, columns, rows));
    decreases columns - i;
    for (\bigint i = 0; i < columns; i = i + 1) sums = put(sums, i, strideSum(w, i, columns, rows));
    return sums;
  }

  public normal_behavior
    requires r >= 0 && c >= 0 && j >= 0 && j == r * columns + c && at(h, j) == at(g, c);
    requires at(before, c) == strideSum(w, c, columns, r) && at(after, c) == strideSum(w, c, columns, r + 1);
    ensures cost(w, h, j + 1) - cost(w, h, j) == cost(after, g, c + 1) - cost(after, g, c) - cost(before, g, c + 1)
        + cost(before, g, c);
  model public static pure boolean addCell(
      \bigint before, \bigint after, \bigint w, \bigint h, \bigint g, \bigint r, \bigint c, \bigint columns,
      \bigint j) {
    unfoldStrideSum(w, c, columns, r + 1);
    unfoldCost(w, h, j + 1); unfoldCost(after, g, c + 1); unfoldCost(before, g, c + 1);
    productOfSum(at(before, c), at(w, j), at(after, c), at(g, c));
    return true;
  }

  public normal_behavior
    requires 0 <= r < rows && size == rows * columns && first == r * columns && ignoresFirst(h, g, columns, size);
    requires (\forall \bigint c; 0 <= c < columns; at(before, c) == strideSum(w, c, columns, r));
    ensures (\forall \bigint c; 0 <= c < columns; at(\result, c) == strideSum(w, c, columns, r + 1));
    ensures cost(w, h, first + columns) - cost(w, h, first) == cost(\result, g, columns) - cost(before, g, columns);
  model public static pure \bigint addRowToColumns(
      \bigint before, \bigint w, \bigint h, \bigint g, \bigint r, \bigint rows, \bigint columns, \bigint size,
      \bigint first) {
    \bigint after = columnSumsOf(w, r + 1, columns);
    unfoldCost(before, g, 0); unfoldCost(after, g, 0);
    maintaining 0 <= c <= columns && cost(w, h, first + c) - cost(w, h, first)
        == cost(after, g, c) - cost(before, g, c);
    decreases columns - c;
    for (\bigint c = 0; c < columns; c = c + 1) {
      cellValues(h, g, r, c, rows, columns, size, first + c);
      addCell(before, after, w, h, g, r, c, columns, first + c);
    }
    return after;
  }

  public normal_behavior
    requires columns >= 0;
    ensures cost(\result, g, columns) == 0 && (\forall \bigint c; 0 <= c < columns;
        at(\result, c) == strideSum(w, c, columns, 0));
  model public static pure \bigint noColumnSums(\bigint w, \bigint g, \bigint columns) {
    maintaining 0 <= i <= columns && (\forall \bigint c; 0 <= c < i; strideSum(w, c, columns, 0) == 0);
    decreases columns - i;
    for (\bigint i = 0; i < columns; i = i + 1) unfoldStrideSum(w, i, columns, 0);
    return zeros(columns, g);
  }

  public normal_behavior
    requires rows >= 0 && size == rows * columns && areColumnSums(v, w, rows, columns)
        && ignoresFirst(h, g, columns, size);
    ensures cost(w, h, size) == cost(v, g, columns);
  model public static pure boolean meanOverColumns(
      \bigint v, \bigint w, \bigint h, \bigint g, \bigint rows, \bigint columns, \bigint size) {
    \bigint sums = noColumnSums(w, g, columns);
    unfoldCost(w, h, 0);
    \bigint first = 0;
    maintaining 0 <= r <= rows && first == r * columns && cost(w, h, first) == cost(sums, g, columns);
    maintaining (\forall \bigint c; 0 <= c < columns; at(sums, c) == strideSum(w, c, columns, r));
    decreases rows - r;
    for (\bigint r = 0; r != rows; r = r + 1) {
      sums = addRowToColumns(sums, w, h, g, r, rows, columns, size, first);
      first = first + columns;
    }
    unfoldAreColumnSums(v, w, rows, columns);
    sameTotals(sums, v, g, columns);
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n <= horizon;
    ensures m >= 1 && isSource(at(source, n), power(m, n));
    ensures n < horizon ==> areRowSums(at(source, n), at(source, n + 1), power(m, n), m);
    ensures n < horizon ==> areColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
  model public static pure boolean tablesAgree(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    unfoldIsStationary(source, m, horizon); unfoldIsProcess(source, m, horizon);
    return true;
  }

  public normal_behavior
    requires size >= 0 && (\forall \bigint j; 0 <= j < size; at(h, j) == at(g, j));
    ensures cost(w, h, size) == cost(w, g, size);
  model public static pure boolean sameValues(\bigint w, \bigint h, \bigint g, \bigint size) {
    unfoldCost(w, h, 0); unfoldCost(w, g, 0);
    maintaining 0 <= i <= size && cost(w, h, i) == cost(w, g, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) sameTerm(w, h, g, i);
    return true;
  }

  public normal_behavior
    requires m >= 1 && a >= 0 && k >= 0;
    ensures power(m, a) >= 1 && power(m, k) >= 1 && power(m, a + k) >= 1
        && power(m, a + k) == power(m, a) * power(m, k);
    ensures power(m, k + 1) == m * power(m, k) && power(m, a + k + 1) == m * power(m, a + k);
  model public static pure boolean sizesMultiply(\bigint m, \bigint a, \bigint k) {
    powerIsPositive(m, a); powerIsPositive(m, k); powerIsPositive(m, a + k); powerOfSum(m, a, k);
    unfoldPower(m, k + 1); unfoldPower(m, a + k + 1);
    return true;
  }

  public normal_behavior
    requires 0 <= j < more && more == m * size && larger == m * unit && ignoresLast(longer, g, larger, more);
    requires ignoresLast(twice, h, m, more) && ignoresLast(h, g, unit, size);
    ensures at(longer, j) == at(twice, j);
  model public static pure boolean headOfHeadAt(
      \bigint longer, \bigint twice, \bigint h, \bigint g, \bigint m, \bigint unit, \bigint larger, \bigint size,
      \bigint more, \bigint j) {
    cutTwice(j, m, unit, larger);
    indexHasCell(j, size, m);
    assert at(h, j / m) == at(g, j / m / unit);
    return true;
  }

  public normal_behavior
    requires more >= 0 && more == m * size && larger == m * unit && ignoresLast(longer, g, larger, more);
    requires ignoresLast(twice, h, m, more) && ignoresLast(h, g, unit, size);
    ensures cost(w, longer, more) == cost(w, twice, more);
  model public static pure boolean headOfHead(
      \bigint w, \bigint longer, \bigint twice, \bigint h, \bigint g, \bigint m, \bigint unit, \bigint larger,
      \bigint size, \bigint more) {
    unfoldCost(w, longer, 0); unfoldCost(w, twice, 0);
    maintaining 0 <= i <= more && cost(w, longer, i) == cost(w, twice, i);
    decreases more - i;
    for (\bigint i = 0; i != more; i = i + 1) {
      headOfHeadAt(longer, twice, h, g, m, unit, larger, size, more, i);
      sameTerm(w, longer, twice, i);
    }
    return true;
  }

  public normal_behavior
    requires i >= 0 && at(h, i) == at(g, i) && cost(w, h, i) == cost(w, g, i);
    ensures cost(w, h, i + 1) == cost(w, g, i + 1);
  model public static pure boolean sameTerm(\bigint w, \bigint h, \bigint g, \bigint i) {
    unfoldCost(w, h, i + 1); unfoldCost(w, g, i + 1);
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && a >= 0 && k >= 0 && a + k < horizon
        && ignoresLast(h, g, power(m, k + 1), power(m, a + k + 1));
    ensures ignoresLast(\result, g, power(m, k), power(m, a + k));
    ensures cost(at(source, a + k + 1), h, power(m, a + k + 1)) == cost(at(source, a + k), \result, power(m, a + k));
  model public static pure \bigint dropOneMore(
      \bigint source, \bigint m, \bigint horizon, \bigint a, \bigint k, \bigint h, \bigint g) {
    tablesAgree(source, m, horizon, a + k);
    sizesMultiply(m, a, k);
    \bigint size = power(m, a + k);
    \bigint shorter = ofHead(g, power(m, k), size);
    \bigint more = power(m, a + k + 1);
    \bigint twice = ofHead(shorter, m, more);
    headOfHead(at(source, a + k + 1), h, twice, shorter, g, m, power(m, k), power(m, k + 1), size, more);
    meanOverRows(at(source, a + k), at(source, a + k + 1), twice, shorter, size, m, more);
    return shorter;
  }

  public normal_behavior
    requires unit == 1 && size >= 0 && ignoresLast(h, g, unit, size);
    ensures cost(w, h, size) == cost(w, g, size);
  model public static pure boolean headIsWhole(\bigint w, \bigint h, \bigint g, \bigint unit, \bigint size) {
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i; at(h, j) == at(g, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) divisionIsUnique(i, unit, i, 0);
    sameValues(w, h, g, size);
    return true;
  }

  // A function of the first a symbols of a + k.
  public normal_behavior
    requires isStationary(source, m, horizon) && a >= 0 && k >= 0 && a + k <= horizon
        && ignoresLast(h, g, power(m, k), power(m, a + k));
    ensures cost(at(source, a + k), h, power(m, a + k)) == cost(at(source, a), g, power(m, a));
  model public static pure boolean meanOfHead(
      \bigint source, \bigint m, \bigint horizon, \bigint a, \bigint k, \bigint h, \bigint g) {
    \bigint now = h;
    maintaining 0 <= i <= k && ignoresLast(now, g, power(m, i), power(m, a + i));
    maintaining cost(at(source, a + k), h, power(m, a + k)) == cost(at(source, a + i), now, power(m, a + i));
    decreases i;
    for (\bigint i = k; i != 0; i = i - 1) now = dropOneMore(source, m, horizon, a, i - 1, now, g);
    tablesAgree(source, m, horizon, a); unfoldPower(m, 0);
    headIsWhole(at(source, a), now, g, power(m, 0), power(m, a));
    return true;
  }

  public normal_behavior
    requires 0 <= j < more && factor >= 1 && size == unit * factor && ignoresFirst(longer, g, unit, more);
    requires ignoresFirst(twice, h, size, more) && ignoresFirst(h, g, unit, size);
    ensures at(longer, j) == at(twice, j);
  model public static pure boolean tailOfTailAt(
      \bigint longer, \bigint twice, \bigint h, \bigint g, \bigint unit, \bigint factor, \bigint size, \bigint more,
      \bigint j) {
    cutTwice(j, unit, factor, size);
    divide(j, size);
    assert at(h, j % size) == at(g, j % size % unit);
    return true;
  }

  public normal_behavior
    requires more >= 0 && factor >= 1 && size == unit * factor && ignoresFirst(longer, g, unit, more);
    requires ignoresFirst(twice, h, size, more) && ignoresFirst(h, g, unit, size);
    ensures cost(w, longer, more) == cost(w, twice, more);
  model public static pure boolean tailOfTail(
      \bigint w, \bigint longer, \bigint twice, \bigint h, \bigint g, \bigint unit, \bigint factor, \bigint size,
      \bigint more) {
    unfoldCost(w, longer, 0); unfoldCost(w, twice, 0);
    maintaining 0 <= i <= more && cost(w, longer, i) == cost(w, twice, i);
    decreases more - i;
    for (\bigint i = 0; i != more; i = i + 1) {
      tailOfTailAt(longer, twice, h, g, unit, factor, size, more, i);
      sameTerm(w, longer, twice, i);
    }
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && a >= 0 && k >= 0 && a + k < horizon
        && ignoresFirst(h, g, power(m, a), power(m, a + k + 1));
    ensures ignoresFirst(\result, g, power(m, a), power(m, a + k));
    ensures cost(at(source, a + k + 1), h, power(m, a + k + 1)) == cost(at(source, a + k), \result, power(m, a + k));
  model public static pure \bigint skipOneMore(
      \bigint source, \bigint m, \bigint horizon, \bigint a, \bigint k, \bigint h, \bigint g) {
    tablesAgree(source, m, horizon, a + k);
    sizesMultiply(m, a, k); powerIsPositive(m, a + k + 1);
    \bigint size = power(m, a + k);
    \bigint shorter = ofTail(g, power(m, a), size);
    \bigint more = power(m, a + k + 1);
    \bigint twice = ofTail(shorter, size, more);
    tailOfTail(at(source, a + k + 1), h, twice, shorter, g, power(m, a), power(m, k), size, more);
    meanOverColumns(at(source, a + k), at(source, a + k + 1), twice, shorter, m, size, more);
    return shorter;
  }

  // The same, with a name for each length.
  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= a <= shorter && length == shorter + 1 && length <= horizon;
    requires ignoresFirst(h, g, power(m, a), power(m, length));
    ensures ignoresFirst(\result, g, power(m, a), power(m, shorter));
    ensures cost(at(source, length), h, power(m, length)) == cost(at(source, shorter), \result, power(m, shorter));
  model public static pure \bigint skipDownTo(
      \bigint source, \bigint m, \bigint horizon, \bigint a, \bigint length, \bigint shorter, \bigint h, \bigint g) {
    return skipOneMore(source, m, horizon, a, shorter - a, h, g);
  }

  public normal_behavior
    requires ignoresFirst(h, g, size, size);
    ensures cost(w, h, size) == cost(w, g, size);
  model public static pure boolean tailIsWhole(\bigint w, \bigint h, \bigint g, \bigint size) {
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i; at(h, j) == at(g, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) divisionIsUnique(i, size, 0, i);
    sameValues(w, h, g, size);
    return true;
  }

  // A function of the last a symbols of a + k.
  public normal_behavior
    requires isStationary(source, m, horizon) && a >= 0 && k >= 0 && a + k <= horizon
        && ignoresFirst(h, g, power(m, a), power(m, a + k));
    ensures cost(at(source, a + k), h, power(m, a + k)) == cost(at(source, a), g, power(m, a));
  model public static pure boolean meanOfTail(
      \bigint source, \bigint m, \bigint horizon, \bigint a, \bigint k, \bigint h, \bigint g) {
    \bigint now = h;
    \bigint length = a + k;
    maintaining a <= length <= a + k && ignoresFirst(now, g, power(m, a), power(m, length));
    maintaining cost(at(source, a + k), h, power(m, a + k)) == cost(at(source, length), now, power(m, length));
    decreases length - a;
    while (length != a) {
      \bigint shorter = length - 1;
      now = skipDownTo(source, m, horizon, a, length, shorter, now, g);
      length = shorter;
    }
    tailIsWhole(at(source, a), now, g, power(m, a));
    return true;
  }

  // The function that is 1 at b and 0 elsewhere has the weight of b as its cost.
  public normal_behavior
    requires 0 <= b < size;
    ensures cost(w, \result, size) == at(w, b) && (\forall \bigint j; 0 <= j < size;
        at(\result, j) == (j == b ? 1 : 0));
  model public static pure \bigint indicator(\bigint w, \bigint b, \bigint size) {
    \bigint g = put(repeated(0, size), b, 1);
    unfoldCost(w, g, 0);
    maintaining 0 <= i <= size && cost(w, g, i) == (i > b ? at(w, b) : 0);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) unfoldCost(w, g, i + 1);
    return g;
  }

  // So many blocks of n symbols.
  public normal_behavior
    requires m >= 1 && n >= 0 && count >= 0 && symbols == count * n;
    ensures symbols >= 0 && power(m, n) >= 1 && power(m, symbols) >= 1
        && power(m, symbols) == power(power(m, n), count);
  model public static pure boolean powerOfBlocks(\bigint m, \bigint n, \bigint count, \bigint symbols) {
    unfoldPower(m, 0); unfoldPower(power(m, n), 0); powerIsPositive(m, n);
    \bigint done = 0;
    maintaining 0 <= i <= count && done >= 0 && done == i * n && power(m, done) == power(power(m, n), i);
    decreases count - i;
    for (\bigint i = 0; i != count; i = i + 1) {
      powerOfSum(m, n, done); unfoldPower(power(m, n), i + 1);
      done = done + n;
    }
    powerIsPositive(m, symbols);
    return true;
  }
  @*/
}
