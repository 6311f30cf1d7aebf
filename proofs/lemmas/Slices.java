package proofs.lemmas;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The rows of a table and the words of a text that Java holds in one array. */
public final class Slices {
  private Slices() {}

  /*@
  // So many entries, from a place on.
  public normal_behavior
    ensures isSlice(\result, flat, from, length);
  model public static pure \bigint sliceOf(\bigint flat, \bigint from, \bigint length) {
    \bigint s = 0;
    maintaining 0 <= j && isSlice(s, flat, from, j);
    decreases length - j;
    for (\bigint j = 0; j < length; j = j + 1) s = put(s, j, at(flat, from + j));
    return s;
  }

  // The rows of a table.
  public normal_behavior
    ensures areRows(\result, flat, count, width);
  model public static pure \bigint rowsOf(\bigint flat, \bigint count, \bigint width) {
    \bigint rows = 0;
    maintaining 0 <= i && (\forall \bigint x; 0 <= x < i; isSlice(at(rows, x), flat, cell(x, width, 0), width));
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) rows = put(rows, i, sliceOf(flat, cell(i, width, 0), width));
    unfoldAreRows(rows, flat, count, width);
    return rows;
  }

  // The words of a text.
  public normal_behavior
    ensures areWords(\result, text, l, count);
  model public static pure \bigint wordsOf(\bigint text, \bigint l, \bigint count) {
    \bigint words = 0;
    maintaining 0 <= k && (\forall \bigint i; 0 <= i < k; isSlice(at(words, i), text, sum(l, i), at(l, i)));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) words = put(words, k, sliceOf(text, sum(l, k), at(l, k)));
    unfoldAreWords(words, text, l, count);
    return words;
  }

  // A cell lies within its table.
  public normal_behavior
    requires 0 <= row < count && 0 <= column < width;
    ensures 0 <= cell(row, width, 0) && cell(row, width, column) == cell(row, width, 0) + column;
    ensures cell(row, width, column) < cell(count, width, 0);
  model public static pure boolean cellIsInTable(\bigint row, \bigint width, \bigint column, \bigint count) {
    unfoldCell(row, width, 0); unfoldCell(row, width, column); unfoldCell(count, width, 0);
    scaleKeepsOrder(0, row, width); scaleKeepsOrder(row + 1, count, width);
    return true;
  }

  // An entry of a row is a cell of the table.
  public normal_behavior
    requires areRows(rows, flat, count, width) && 0 <= row < count && 0 <= column < width;
    ensures at(at(rows, row), column) == at(flat, cell(row, width, column));
  model public static pure boolean entryIsCell(
      \bigint rows, \bigint flat, \bigint count, \bigint width, \bigint row, \bigint column) {
    unfoldAreRows(rows, flat, count, width); cellIsInTable(row, width, column, count);
    assert isSlice(at(rows, row), flat, cell(row, width, 0), width);
    return true;
  }

  // A word is a slice of the text.
  public normal_behavior
    requires areWords(words, text, l, count) && 0 <= i < count;
    ensures \result == at(words, i) && isSlice(\result, text, sum(l, i), at(l, i));
  model public static pure \bigint wordIsSlice(\bigint words, \bigint text, \bigint l, \bigint count, \bigint i) {
    unfoldAreWords(words, text, l, count);
    return at(words, i);
  }
  @*/
}
