package spec;

/*@
model import static spec.Blocks.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Cutting a message into the words of a complete tree. The message is block b of {@code length}
 * letters, as in {@link Blocks}: its last letter is b % d, and the letters before it are block b /
 * d. A word is named by its leaf.
 */
public final class Parses {
  private Parses() {}

  /*@
  // The child of u by the letter a among the first n nodes, or 0 if there is none.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint childBy(\bigint up, \bigint edge, \bigint n, \bigint u, \bigint a);

  public normal_behavior
    ensures n == 0 ==> childBy(up, edge, n, u, a) == 0;
    ensures n > 0 ==> childBy(up, edge, n, u, a)
        == (at(up, n - 1) == u && at(edge, n - 1) == a ? n - 1 : childBy(up, edge, n - 1, u, a));
  model public static pure helper boolean unfoldChildBy(\bigint up, \bigint edge, \bigint n, \bigint u, \bigint a);

  // The node that word i, counted from 0, has come to. Every word starts at the root. A letter moves
  // it down if it is not yet at a leaf and the word before it is.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint parsed(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint i);

  public normal_behavior
    requires d >= 1 && b >= 0;
    ensures length == 0 ==> parsed(up, edge, n, d, length, b, i) == 0;
    ensures length > 0 ==> parsed(up, edge, n, d, length, b, i)
        == (!isLeaf(up, n, parsed(up, edge, n, d, length - 1, b / d, i))
                && (i > 0 ? isLeaf(up, n, parsed(up, edge, n, d, length - 1, b / d, i - 1)) : true)
            ? childBy(up, edge, n, parsed(up, edge, n, d, length - 1, b / d, i), b % d)
            : parsed(up, edge, n, d, length - 1, b / d, i));
  model public static pure helper boolean unfoldParsed(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint i);

  // Each of chosen[0], ..., chosen[k-1] is a leaf, or is the root, which stands for any word.
  public normal_behavior
    ensures \result == (k >= 0 && (\forall \bigint i; 0 <= i < k;
        at(chosen, i) == 0 || 0 < at(chosen, i) < n && isLeaf(up, n, at(chosen, i))));
  model public static pure helper heap_free boolean areChoices(\bigint up, \bigint n, \bigint chosen, \bigint k);

  // The message holds k whole words, and they are the chosen ones.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean parseBegins(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint chosen, \bigint k);

  public normal_behavior
    ensures k == 0 ==> parseBegins(up, edge, n, d, length, b, chosen, k) == true;
    ensures k > 0 ==> parseBegins(up, edge, n, d, length, b, chosen, k)
        == (parseBegins(up, edge, n, d, length, b, chosen, k - 1)
            && isLeaf(up, n, parsed(up, edge, n, d, length, b, k - 1))
            && (at(chosen, k - 1) == 0 ? true : at(chosen, k - 1) == parsed(up, edge, n, d, length, b, k - 1)));
  model public static pure helper boolean unfoldParseBegins(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint chosen, \bigint k);

  // The weight of such messages among the first count blocks.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint parseWeight(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k,
      \bigint count);

  public normal_behavior
    ensures count == 0 ==> parseWeight(up, edge, n, w, d, length, chosen, k, count) == 0;
    ensures count > 0 ==> parseWeight(up, edge, n, w, d, length, chosen, k, count)
        == parseWeight(up, edge, n, w, d, length, chosen, k, count - 1)
            + (parseBegins(up, edge, n, d, length, count - 1, chosen, k) ? blockWeight(w, d, length, count - 1) : 0);
  model public static pure helper boolean unfoldParseWeight(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k,
      \bigint count);

  // The probability that `length` independent letters are such a message.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real parseProbability(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k);

  public normal_behavior
    requires power(sum(w, d), length) > 0;
    ensures power(sum(w, d), length) * parseProbability(up, edge, n, w, d, length, chosen, k)
        == parseWeight(up, edge, n, w, d, length, chosen, k, power(d, length));
  model public static pure helper boolean unfoldParseProbability(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen, \bigint k);

  // The product of the probabilities of the k chosen nodes. The root's is 1.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real productOfReaches(
      \bigint up, \bigint edge, \bigint w, \bigint d, \bigint chosen, \bigint k);

  public normal_behavior
    ensures k == 0 ==> productOfReaches(up, edge, w, d, chosen, k) == 1;
    ensures k > 0 ==> productOfReaches(up, edge, w, d, chosen, k)
        == productOfReaches(up, edge, w, d, chosen, k - 1) * reach(up, edge, w, d, at(chosen, k - 1));
  model public static pure helper boolean unfoldProductOfReaches(
      \bigint up, \bigint edge, \bigint w, \bigint d, \bigint chosen, \bigint k);
  @*/
}
