package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * How Java holds a table or a list of words in one array: each row or word after the one before.
 */
public final class FlatTables {
  private FlatTables() {}

  /*@
  // Where a row and a column meet, in a table of this width.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint cell(\bigint row, \bigint width, \bigint column);

  public normal_behavior
    ensures cell(row, width, column) == row * width + column;
  model public static pure helper boolean unfoldCell(\bigint row, \bigint width, \bigint column);

  // The sequence s starts with so many entries of flat, from a place on.
  public normal_behavior
    ensures \result == (\forall \bigint j; 0 <= j < length; at(s, j) == at(flat, from + j) : at(s, j));
  model public static pure helper heap_free boolean isSlice(\bigint s, \bigint flat, \bigint from, \bigint length);

  // The first `count` entries of rows name the rows of the table flat.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areRows(\bigint rows, \bigint flat, \bigint count, \bigint width);

  public normal_behavior
    ensures areRows(rows, flat, count, width) == (\forall \bigint x; 0 <= x < count;
        isSlice(at(rows, x), flat, cell(x, width, 0), width));
  model public static pure helper boolean unfoldAreRows(\bigint rows, \bigint flat, \bigint count, \bigint width);

  // Each of the `width` entries of each of `count` rows is the number of a row.
  public normal_behavior
    ensures \result == (\forall \bigint t, g; 0 <= t < count && 0 <= g < width; 0 <= at(at(rows, t), g) < count);
  model public static pure helper heap_free boolean areInTable(\bigint rows, \bigint count, \bigint width);

  // The first `count` entries of words name the words of a text, where word i has l[i] letters.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areWords(\bigint words, \bigint text, \bigint l, \bigint count);

  public normal_behavior
    ensures areWords(words, text, l, count) == (\forall \bigint i; 0 <= i < count;
        isSlice(at(words, i), text, sum(l, i), at(l, i)));
  model public static pure helper boolean unfoldAreWords(\bigint words, \bigint text, \bigint l, \bigint count);

  // The digits are the first `count` codewords of the code (l, v).
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < count;
        at(v, k) == numeral(radix, digits, sum(l, k), sum(l, k) + at(l, k)));
  model public static pure helper heap_free boolean areSpelt(
      \bigint radix, \bigint digits, \bigint l, \bigint v, \bigint count);

  // Row u of the table holds the children of node u, letter by letter, for each of the first `inner` nodes of a
  // tree.
  public normal_behavior
    ensures \result == (\forall \bigint u, a; 0 <= u < inner && 0 <= a < d; 0 < at(table, cell(u, d, a)) < n
        && at(up, at(table, cell(u, d, a))) == u && at(edge, at(table, cell(u, d, a))) == a);
  model public static pure helper heap_free boolean isChildTable(
      \bigint table, \bigint up, \bigint edge, \bigint n, \bigint d, \bigint inner);
  @*/
}
