package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.MarkovRows.*;
model import static proofs.sources.lemmas.WeightImages.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/** If a shift by one symbol keeps the law of a context, it keeps the law of every block. */
public final class MarkovShifts {
  private MarkovShifts() {}

  /*@
  // One column's sum, from the definition.
  public normal_behavior
    requires areColumnSums(v, w, rows, columns) && 0 <= c < columns;
    ensures at(v, c) == strideSum(w, c, columns, rows);
  model public static pure boolean columnAddsUp(\bigint v, \bigint w, \bigint rows, \bigint columns, \bigint c) {
    unfoldAreColumnSums(v, w, rows, columns);
    return true;
  }

  // Putting the symbol a before block b gives the result, r. Putting it before an extension of b extends r.
  public normal_behavior
    requires m >= 1 && n >= 0 && 0 <= a < m && 0 <= b < power(m, n);
    ensures \result == a * power(m, n) + b && 0 <= \result < power(m, n + 1);
    ensures \result * m == a * power(m, n + 1) + b * m;
  model public static pure \bigint withFirstSymbol(\bigint a, \bigint b, \bigint m, \bigint n) {
    blocksMultiply(m, n); rowFits(a, m, power(m, n), power(m, n + 1), a * power(m, n));
    endsCommute(a, b, 0, a * power(m, n) + b, b * m, m, power(m, n), power(m, n + 1));
    return a * power(m, n) + b;
  }

  // Sums of pairs that are in one proportion are in that proportion.
  public normal_behavior
    requires left * all == right * p && extra * all == more * p && newLeft == left + extra && newRight == right + more;
    ensures newLeft * all == newRight * p;
  model public static pure boolean proportionsAdd(\bigint left, \bigint right, \bigint extra, \bigint more,
      \bigint newLeft, \bigint newRight, \bigint all, \bigint p) {
    assert newLeft * all == left * all + extra * all;
    assert newRight * p == right * p + more * p;
    return true;
  }

  // Whatever symbol a comes before block b, the symbol x follows by the row of b's context.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && order <= n && n + 2 <= horizon && power(m, order) >= 1;
    requires 0 <= b < power(m, n) && 0 <= x < m && c == b * m + x && s == b % power(m, order) && 0 <= a < m;
    requires strideSum(at(source, n + 2), c, power(m, n + 1), a) * sum(at(rows, s), m)
        == strideSum(at(source, n + 1), b, power(m, n), a) * at(at(rows, s), x);
    ensures strideSum(at(source, n + 2), c, power(m, n + 1), a + 1) * sum(at(rows, s), m)
        == strideSum(at(source, n + 1), b, power(m, n), a + 1) * at(at(rows, s), x);
  model public static pure boolean firstSymbolKeepsRow(\bigint source, \bigint m, \bigint horizon, \bigint order,
      \bigint law, \bigint rows, \bigint n, \bigint c, \bigint b, \bigint x, \bigint s, \bigint a) {
    markovIsProcess(source, m, horizon, order, law, rows);
    \bigint w = at(source, n + 2);
    \bigint u = at(source, n + 1);
    \bigint r = withFirstSymbol(a, b, m, n);
    \bigint i = a * power(m, n + 1) + c;
    contextIsKept(r, a, b, m, n, order);
    extensionFollowsRow(source, m, horizon, order, law, rows, n + 1, i, r, x, s);
    strideTakesCell(w, c, power(m, n + 1), a, i - c); strideTakesCell(u, b, power(m, n), a, r - b);
    proportionsAdd(strideSum(w, c, power(m, n + 1), a), strideSum(u, b, power(m, n), a), at(w, i), at(u, r),
        strideSum(w, c, power(m, n + 1), a + 1), strideSum(u, b, power(m, n), a + 1),
        sum(at(rows, s), m), at(at(rows, s), x));
    return true;
  }

  public normal_behavior
    requires all > 0 && one * all == right * p && other * all == same * p && right == same;
    ensures one == other;
  model public static pure boolean equalSharesAgree(
      \bigint one, \bigint other, \bigint right, \bigint same, \bigint all, \bigint p) {
    scalingKeepsOrder(all, one, other);
    return true;
  }

  // So if the shift keeps the weight of a block that holds a context, it keeps that of its extension c.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && order <= n && n + 2 <= horizon;
    requires areColumnSums(at(source, n), at(source, n + 1), m, power(m, n)) && 0 <= c < power(m, n + 1);
    ensures at(at(source, n + 1), c) == strideSum(at(source, n + 2), c, power(m, n + 1), m);
  model public static pure boolean shiftKeepsExtension(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n, \bigint c) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, n);
    \bigint b = rowOfCell(c, power(m, n), m, power(m, n + 1));
    \bigint x = c % m;
    \bigint s = b % power(m, order);
    unfoldStrideSum(at(source, n + 2), c, power(m, n + 1), 0); unfoldStrideSum(at(source, n + 1), b, power(m, n), 0);
    maintaining 0 <= a <= m;
    maintaining strideSum(at(source, n + 2), c, power(m, n + 1), a) * sum(at(rows, s), m)
        == strideSum(at(source, n + 1), b, power(m, n), a) * at(at(rows, s), x);
    decreases m - a;
    for (\bigint a = 0; a != m; a = a + 1) firstSymbolKeepsRow(source, m, horizon, order, law, rows, n, c, b, x, s, a);
    columnAddsUp(at(source, n), at(source, n + 1), m, power(m, n), b);
    extensionFollowsRow(source, m, horizon, order, law, rows, n, c, b, x, s);
    equalSharesAgree(at(at(source, n + 1), c), strideSum(at(source, n + 2), c, power(m, n + 1), m),
        at(at(source, n), b), strideSum(at(source, n + 1), b, power(m, n), m), sum(at(rows, s), m), at(at(rows, s), x));
    return true;
  }

  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && order <= n && n + 2 <= horizon;
    requires areColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
    ensures areColumnSums(at(source, n + 1), at(source, n + 2), m, power(m, n + 1));
  model public static pure boolean shiftKeepsLonger(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    markovIsProcess(source, m, horizon, order, law, rows); blocksMultiply(m, n);
    maintaining 0 <= k <= power(m, n + 1) && (\forall \bigint c; 0 <= c < k;
        at(at(source, n + 1), c) == strideSum(at(source, n + 2), c, power(m, n + 1), m));
    decreases power(m, n + 1) - k;
    for (\bigint k = 0; k < power(m, n + 1); k = k + 1) shiftKeepsExtension(source, m, horizon, order, law, rows, n, k);
    unfoldAreColumnSums(at(source, n + 1), at(source, n + 2), m, power(m, n + 1));
    return true;
  }

  // The sums of the first a cells in each of count columns, from the column start on.
  public normal_behavior
    requires count >= 0;
    ensures (\forall \bigint x; 0 <= x < count; at(\result, x) == strideSum(w, start + x, columns, a) : at(\result, x));
  model public static pure \bigint columnHeads(\bigint w, \bigint start, \bigint count, \bigint columns, \bigint a) {
    \bigint heads = 0;
    maintaining 0 <= k <= count;
    maintaining (\forall \bigint x; 0 <= x < k; at(heads, x) == strideSum(w, start + x, columns, a) : at(heads, x));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) heads = put(heads, k, strideSum(w, start + k, columns, a));
    return heads;
  }

  // One more row adds a run of neighbours to them.
  public normal_behavior
    requires count >= 0 && a >= 0 && from == a * columns + start && from >= 0;
    requires (\forall \bigint x; 0 <= x < count; at(heads, x) == strideSum(w, start + x, columns, a) : at(heads, x));
    ensures (\forall \bigint x; 0 <= x < count;
        at(\result, x) == strideSum(w, start + x, columns, a + 1) : at(\result, x));
    ensures sum(\result, count) == sum(heads, count) + sum(w, from + count) - sum(w, from);
  model public static pure \bigint headsTakeRow(
      \bigint heads, \bigint w, \bigint start, \bigint count, \bigint columns, \bigint a, \bigint from) {
    \bigint next = columnHeads(w, start, count, columns, a + 1);
    unfoldSum(next, 0); unfoldSum(heads, 0);
    maintaining 0 <= k <= count && sum(next, k) == sum(heads, k) + sum(w, from + k) - sum(w, from);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      unfoldSum(next, k + 1); unfoldSum(heads, k + 1); unfoldSum(w, from + k + 1);
      strideTakesCell(w, start + k, columns, a, from - start);
    }
    return next;
  }

  // With no rows they add up to nothing.
  public normal_behavior
    requires count >= 0;
    ensures (\forall \bigint x; 0 <= x < count; at(\result, x) == strideSum(w, start + x, columns, 0) : at(\result, x));
    ensures sum(\result, count) == 0;
  model public static pure \bigint emptyHeads(\bigint w, \bigint start, \bigint count, \bigint columns) {
    \bigint heads = columnHeads(w, start, count, columns, 0);
    unfoldSum(heads, 0);
    maintaining 0 <= k <= count && sum(heads, k) == 0;
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) { unfoldSum(heads, k + 1); unfoldStrideSum(w, start + k, columns, 0); }
    return heads;
  }

  // Summing out the first symbol and then the last is summing them out in the other order.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n && n + 2 <= horizon && m >= 1;
    requires 0 <= b < power(m, n) && start == b * m;
    ensures (\forall \bigint x; 0 <= x < m;
        at(\result, x) == strideSum(at(source, n + 2), start + x, power(m, n + 1), m) : at(\result, x));
    ensures sum(\result, m) == strideSum(at(source, n + 1), b, power(m, n), m);
  model public static pure \bigint sumsCommute(
      \bigint source, \bigint m, \bigint horizon, \bigint n, \bigint b, \bigint start) {
    \bigint w = at(source, n + 2);
    \bigint heads = emptyHeads(w, start, m, power(m, n + 1));
    unfoldStrideSum(at(source, n + 1), b, power(m, n), 0);
    maintaining 0 <= a <= m && sum(heads, m) == strideSum(at(source, n + 1), b, power(m, n), a);
    maintaining (\forall \bigint x; 0 <= x < m;
        at(heads, x) == strideSum(w, start + x, power(m, n + 1), a) : at(heads, x));
    decreases m - a;
    for (\bigint a = 0; a != m; a = a + 1) {
      \bigint r = withFirstSymbol(a, b, m, n);
      \bigint from = r * m;
      extensionsAddUp(source, m, horizon, n + 1, r, from); strideTakesCell(at(source, n + 1), b, power(m, n), a, r - b);
      heads = headsTakeRow(heads, w, start, m, power(m, n + 1), a, from);
    }
    return heads;
  }

  // So if the shift keeps the weights of the extensions of block b, it keeps that of b.
  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n && n + 2 <= horizon && 0 <= b < power(m, n);
    requires areColumnSums(at(source, n + 1), at(source, n + 2), m, power(m, n + 1));
    ensures at(at(source, n), b) == strideSum(at(source, n + 1), b, power(m, n), m);
  model public static pure boolean shiftKeepsPrefix(\bigint source, \bigint m, \bigint horizon, \bigint n, \bigint b) {
    \bigint start = b * m;
    \bigint u = at(source, n + 1);
    extensionsAddUp(source, m, horizon, n, b, start);
    \bigint heads = sumsCommute(source, m, horizon, n, b, start);
    unfoldSum(heads, 0);
    maintaining 0 <= k <= m && sum(heads, k) == sum(u, start + k) - sum(u, start);
    decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      unfoldSum(heads, k + 1); unfoldSum(u, start + k + 1);
      columnAddsUp(u, at(source, n + 2), m, power(m, n + 1), start + k);
    }
    return true;
  }

  public normal_behavior
    requires isProcess(source, m, horizon) && 0 <= n && n + 2 <= horizon;
    requires areColumnSums(at(source, n + 1), at(source, n + 2), m, power(m, n + 1));
    ensures areColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
  model public static pure boolean shiftKeepsShorter(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    lastSymbolSumsOut(source, m, horizon, n); blocksMultiply(m, n);
    maintaining 0 <= k <= power(m, n);
    maintaining (\forall \bigint b; 0 <= b < k;
        at(at(source, n), b) == strideSum(at(source, n + 1), b, power(m, n), m));
    decreases power(m, n) - k;
    for (\bigint k = 0; k < power(m, n); k = k + 1) shiftKeepsPrefix(source, m, horizon, n, k);
    unfoldAreColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
    return true;
  }

  // From the length of a context, up or down to any other.
  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows) && 0 <= n < horizon;
    requires areColumnSums(at(source, order), at(source, order + 1), m, power(m, order));
    ensures areColumnSums(at(source, n), at(source, n + 1), m, power(m, n));
  model public static pure boolean shiftKeepsTable(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows, \bigint n) {
    markovIsProcess(source, m, horizon, order, law, rows);
    maintaining (order <= k <= n || n <= k <= order) && areColumnSums(at(source, k), at(source, k + 1), m, power(m, k));
    decreases k < n ? n - k : k - n;
    for (\bigint k = order; k != n; k = k < n ? k + 1 : k - 1) {
      if (k < n) shiftKeepsLonger(source, m, horizon, order, law, rows, k);
      else shiftKeepsShorter(source, m, horizon, k - 1);
    }
    return true;
  }

  public normal_behavior
    requires isMarkov(source, m, horizon, order, law, rows);
    requires areColumnSums(at(source, order), at(source, order + 1), m, power(m, order));
    ensures isStationary(source, m, horizon);
  model public static pure boolean shiftKeepsAll(
      \bigint source, \bigint m, \bigint horizon, \bigint order, \bigint law, \bigint rows) {
    markovIsProcess(source, m, horizon, order, law, rows);
    maintaining 0 <= k <= horizon && (\forall \bigint n; 0 <= n < k;
        areColumnSums(at(source, n), at(source, n + 1), m, power(m, n)) : power(m, n));
    decreases horizon - k;
    for (\bigint k = 0; k < horizon; k = k + 1) shiftKeepsTable(source, m, horizon, order, law, rows, k);
    unfoldIsStationary(source, m, horizon);
    return true;
  }
  @*/
}
