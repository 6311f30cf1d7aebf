package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.SumUpdates.raise;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.sources.lemmas.BlockNumbers.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * Weights gathered by a map. The sums of rows are gathered by the quotient, and the sums of columns
 * by the remainder. A sum against the gathered weights is a sum against the original ones.
 */
public final class WeightImages {
  private WeightImages() {}

  /*@
  // v gathers the first count weights of w by the map.
  public normal_behavior
    ensures \result == (count >= 0 && size >= 0 && (\forall \bigint i; 0 <= i < count; 0 <= at(map, i) < size)
        && (\forall \bigint s; 0 <= s < size; at(v, s) == weightAtState(w, map, s, count)));
  model public static pure boolean isImage(\bigint v, \bigint size, \bigint w, \bigint map, \bigint count) {
    if (count < 0 || size < 0) return false;
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k; 0 <= at(map, i) < size);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      if (at(map, k) < 0 || at(map, k) >= size) return false;
    }
    maintaining 0 <= k <= size && (\forall \bigint s; 0 <= s < k; at(v, s) == weightAtState(w, map, s, count));
    decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) {
      if (at(v, k) != weightAtState(w, map, k, count)) return false;
    }
    return true;
  }

  // Raising one weight adds its own term to the information.
  public normal_behavior
    requires total > 0 && 0 <= s < size && at(after, s) == at(before, s) + extra;
    requires (\forall \bigint k; k != s; at(after, k) == at(before, k));
    ensures information(after, q, total, size) == information(before, q, total, size) - extra * ln(at(q, s) / total);
  model public static pure boolean raisingAddsItsTerm(
      \bigint before, \bigint after, \bigint q, \real total, \bigint size, \bigint s, \bigint extra) {
    \real term = extra * ln(at(q, s) / total);
    unfoldInformation(before, q, total, 0); unfoldInformation(after, q, total, 0);
    maintaining 0 <= k <= size;
    maintaining k <= s ==> information(after, q, total, k) == information(before, q, total, k);
    maintaining k > s ==> information(after, q, total, k) == information(before, q, total, k) - term;
    decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) {
      unfoldInformation(before, q, total, k + 1); unfoldInformation(after, q, total, k + 1);
      if (k == s) distribute(ln(at(q, s) / total), at(before, s), extra, at(after, s));
      else sameFactor(ln(at(q, k) / total), at(before, k), at(after, k));
    }
    return true;
  }

  // Gathers weight i. The sum and the information grow as those of w do.
  public normal_behavior
    requires total > 0 && i >= 0 && 0 <= at(map, i) < size && at(pulled, i) == at(q, at(map, i));
    requires (\forall \bigint s; 0 <= s < size; at(seen, s) == weightAtState(w, map, s, i));
    ensures (\forall \bigint s; 0 <= s < size; at(\result, s) == weightAtState(w, map, s, i + 1));
    ensures sum(\result, size) - sum(seen, size) == sum(w, i + 1) - sum(w, i);
    ensures information(\result, q, total, size) - information(seen, q, total, size)
        == information(w, pulled, total, i + 1) - information(w, pulled, total, i);
  model public static pure \bigint gatherOne(
      \bigint seen, \bigint size, \bigint w, \bigint map, \bigint q, \bigint pulled, \real total, \bigint i) {
    \bigint next = raise(seen, size, at(map, i), at(w, i));
    raisingAddsItsTerm(seen, next, q, total, size, at(map, i), at(w, i));
    weightGoesToItsPlace(w, map, size, i);
    unfoldSum(w, i + 1); unfoldInformation(w, pulled, total, i + 1);
    return next;
  }

  // w has the same information against q[map[i]] as its image has against q.
  public normal_behavior
    requires total > 0 && isImage(v, size, w, map, count);
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == at(q, at(map, i)) : at(\result, i));
    ensures information(w, \result, total, count) == information(v, q, total, size);
  model public static pure \bigint pullBack(
      \bigint q, \bigint v, \bigint size, \bigint w, \bigint map, \bigint count, \real total) {
    \bigint pulled = lookUp(q, map, count);
    \bigint seen = repeated(0, size);
    informationOfZeros(seen, q, total, size); nothingIsGathered(w, map, size); unfoldInformation(w, pulled, total, 0);
    maintaining 0 <= k <= count && information(w, pulled, total, k) == information(seen, q, total, size);
    maintaining (\forall \bigint s; 0 <= s < size; at(seen, s) == weightAtState(w, map, s, k));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) seen = gatherOne(seen, size, w, map, q, pulled, total, k);
    sameInformation(seen, q, v, q, total, size);
    return pulled;
  }

  // A run of neighbours is a difference of two running sums.
  public normal_behavior
    requires from >= 0 && count >= 0;
    ensures strideSum(w, from, 1, count) == sum(w, from + count) - sum(w, from);
  model public static pure boolean runIsDifference(\bigint w, \bigint from, \bigint count) {
    unfoldStrideSum(w, from, 1, 0);
    maintaining 0 <= k <= count && strideSum(w, from, 1, k) == sum(w, from + k) - sum(w, from);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) { unfoldStrideSum(w, from, 1, k + 1); unfoldSum(w, from + k + 1); }
    return true;
  }

  // Cell i lies in row r exactly when its quotient is r.
  public normal_behavior
    requires columns >= 1 && count == rows * columns && 0 <= i < count && r >= 0 && from == r * columns;
    ensures i / columns == r <==> from <= i < from + columns;
  model public static pure boolean quotientIsRow(
      \bigint i, \bigint r, \bigint from, \bigint rows, \bigint columns, \bigint count) {
    if (from <= i && i < from + columns) cellIsInRow(i, r, columns, from);
    else rowOfCell(i, rows, columns, count);
    return true;
  }

  // The quotient gathers the sum of a row.
  public normal_behavior
    requires columns >= 1 && count == rows * columns && 0 <= r < rows;
    requires (\forall \bigint i; 0 <= i < count; at(map, i) == i / columns : at(map, i));
    ensures weightAtState(w, map, r, count) == strideSum(w, r * columns, 1, columns);
  model public static pure boolean quotientGathersRow(
      \bigint w, \bigint map, \bigint r, \bigint rows, \bigint columns, \bigint count) {
    \bigint from = r * columns;
    rowFits(r, rows, columns, count, from); runIsDifference(w, from, columns); unfoldWeightAtState(w, map, r, 0);
    maintaining 0 <= k <= count && (k <= from ==> weightAtState(w, map, r, k) == 0);
    maintaining from <= k <= from + columns ==> weightAtState(w, map, r, k) == sum(w, k) - sum(w, from);
    maintaining k >= from + columns ==> weightAtState(w, map, r, k) == sum(w, from + columns) - sum(w, from);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) {
      quotientIsRow(k, r, from, rows, columns, count); unfoldWeightAtState(w, map, r, k + 1); unfoldSum(w, k + 1);
    }
    return true;
  }

  // The remainder gathers one cell from each row.
  public normal_behavior
    requires 0 <= c < columns && r >= 0 && from == r * columns && 0 <= from && from + columns <= count;
    requires (\forall \bigint i; 0 <= i < count; at(map, i) == i % columns : at(map, i));
    ensures weightAtState(w, map, c, from + columns) == weightAtState(w, map, c, from) + at(w, from + c);
  model public static pure boolean remainderGathersCell(
      \bigint w, \bigint map, \bigint c, \bigint r, \bigint from, \bigint columns, \bigint count) {
    maintaining from <= k <= from + columns;
    maintaining weightAtState(w, map, c, k) == weightAtState(w, map, c, from) + (k > from + c ? at(w, from + c) : 0);
    decreases from + columns - k;
    for (\bigint k = from; k < from + columns; k = k + 1) {
      cellIsInRow(k, r, columns, from); unfoldWeightAtState(w, map, c, k + 1);
    }
    return true;
  }

  // So it gathers the sum of a column.
  public normal_behavior
    requires rows >= 0 && count == rows * columns && 0 <= c < columns;
    requires (\forall \bigint i; 0 <= i < count; at(map, i) == i % columns : at(map, i));
    ensures weightAtState(w, map, c, count) == strideSum(w, c, columns, rows);
  model public static pure boolean remainderGathersColumn(
      \bigint w, \bigint map, \bigint c, \bigint rows, \bigint columns, \bigint count) {
    \bigint from = 0;
    unfoldWeightAtState(w, map, c, 0); unfoldStrideSum(w, c, columns, 0);
    maintaining 0 <= r <= rows && from == r * columns && weightAtState(w, map, c, from) == strideSum(w, c, columns, r);
    decreases rows - r;
    for (\bigint r = 0; r != rows; r = r + 1) {
      rowFits(r, rows, columns, count, from); remainderGathersCell(w, map, c, r, from, columns, count);
      strideTakesCell(w, c, columns, r, from);
      from = from + columns;
    }
    return true;
  }

  // One step of the sum of a column, with a name for the start of row r.
  public normal_behavior
    requires r >= 0 && from == r * columns;
    ensures strideSum(w, c, columns, r + 1) == strideSum(w, c, columns, r) + at(w, from + c);
  model public static pure boolean strideTakesCell(\bigint w, \bigint c, \bigint columns, \bigint r, \bigint from) {
    unfoldStrideSum(w, c, columns, r + 1);
    return true;
  }

  // The row of each cell.
  public normal_behavior
    requires columns >= 1 && count >= 0 && count == rows * columns;
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == i / columns : at(\result, i));
    ensures (\forall \bigint i; 0 <= i < count; 0 <= at(\result, i) < rows);
  model public static pure \bigint quotients(\bigint rows, \bigint columns, \bigint count) {
    \bigint map = 0;
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k; at(map, i) == i / columns : at(map, i));
    maintaining (\forall \bigint i; 0 <= i < k; 0 <= at(map, i) < rows);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) map = put(map, k, rowOfCell(k, rows, columns, count));
    return map;
  }

  // The column of each cell.
  public normal_behavior
    requires columns >= 1 && count >= 0;
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == i % columns : at(\result, i));
    ensures (\forall \bigint i; 0 <= i < count; 0 <= at(\result, i) < columns);
  model public static pure \bigint remainders(\bigint columns, \bigint count) {
    \bigint map = 0;
    maintaining 0 <= k <= count && (\forall \bigint i; 0 <= i < k; at(map, i) == i % columns : at(map, i));
    maintaining (\forall \bigint i; 0 <= i < k; 0 <= at(map, i) < columns);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) map = put(map, k, k % columns);
    return map;
  }

  // One row's sum, from the definition.
  public normal_behavior
    requires areRowSums(v, w, rows, columns) && 0 <= r < rows && from == r * columns;
    ensures at(v, r) == strideSum(w, from, 1, columns);
  model public static pure boolean rowAddsUp(
      \bigint v, \bigint w, \bigint rows, \bigint columns, \bigint r, \bigint from) {
    unfoldAreRowSums(v, w, rows, columns);
    return true;
  }

  // The sums of rows are the image under the quotient, which is the result.
  public normal_behavior
    requires areRowSums(v, w, rows, columns) && rows >= 0 && columns >= 1 && count >= 0 && count == rows * columns;
    ensures isImage(v, rows, w, \result, count);
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == i / columns : at(\result, i));
  model public static pure \bigint rowSumsAreImage(\bigint v, \bigint w, \bigint rows, \bigint columns, \bigint count) {
    \bigint map = quotients(rows, columns, count);
    maintaining 0 <= r <= rows && (\forall \bigint s; 0 <= s < r; at(v, s) == weightAtState(w, map, s, count));
    decreases rows - r;
    for (\bigint r = 0; r < rows; r = r + 1) {
      rowAddsUp(v, w, rows, columns, r, r * columns); quotientGathersRow(w, map, r, rows, columns, count);
    }
    return map;
  }

  // The sums of columns are the image under the remainder, which is the result.
  public normal_behavior
    requires areColumnSums(v, w, rows, columns) && rows >= 0 && columns >= 1 && count >= 0 && count == rows * columns;
    ensures isImage(v, columns, w, \result, count);
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == i % columns : at(\result, i));
  model public static pure \bigint columnSumsAreImage(
      \bigint v, \bigint w, \bigint rows, \bigint columns, \bigint count) {
    \bigint map = remainders(columns, count);
    unfoldAreColumnSums(v, w, rows, columns);
    maintaining 0 <= c <= columns && (\forall \bigint s; 0 <= s < c; at(v, s) == weightAtState(w, map, s, count));
    decreases columns - c;
    for (\bigint c = 0; c < columns; c = c + 1) remainderGathersColumn(w, map, c, rows, columns, count);
    return map;
  }

  // No weight exceeds what is gathered at its place.
  public normal_behavior
    requires isSource(w, count) && 0 <= i < count;
    ensures 0 <= at(w, i) <= weightAtState(w, map, at(map, i), count);
  model public static pure boolean weightIsWithinImage(\bigint w, \bigint map, \bigint count, \bigint i) {
    \bigint s = at(map, i);
    unfoldWeightAtState(w, map, s, 0);
    maintaining 0 <= k <= count && weightAtState(w, map, s, k) >= (k > i ? at(w, i) : 0);
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) unfoldWeightAtState(w, map, s, k + 1);
    return true;
  }
  @*/
}
