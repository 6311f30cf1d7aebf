package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A dictionary is count words. Word i is the first l[i] entries of the sequence words[i]. */
public final class Dictionaries {
  private Dictionaries() {}

  /*@
  public normal_behavior
    ensures \result == (\forall \bigint j; 0 <= j < length; at(s, j) == at(word, j));
  model public static pure helper heap_free boolean startsWith(\bigint s, \bigint word, \bigint length);

  // Every word has at most `longest` letters, each from 0 to d-1.
  public normal_behavior
    ensures \result == (d >= 1 && longest >= 0
        && (\forall \bigint i; 0 <= i < count; at(l, i) <= longest && isMessage(at(words, i), at(l, i), d)));
  model public static pure helper heap_free boolean isDictionary(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest);

  // No word starts with, or is, another.
  public normal_behavior
    ensures \result == (\forall \bigint i, j; 0 <= i < count && 0 <= j < count && i != j;
        at(l, i) > at(l, j) || !startsWith(at(words, j), at(words, i), at(l, i)));
  model public static pure helper heap_free boolean noWordStartsAnother(\bigint words, \bigint l, \bigint count);

  // Every endless sequence of letters starts with a word. Only its first `longest` letters can matter.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean startsEverySequence(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest);

  public normal_behavior
    ensures startsEverySequence(words, l, count, d, longest) == (\forall \bigint s; isMessage(s, longest, d);
        (\exists \bigint i; 0 <= i < count; startsWith(s, at(words, i), at(l, i))));
  model public static pure helper boolean unfoldStartsEverySequence(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest);

  // All three, so that every sequence starts with exactly one word.
  public normal_behavior
    ensures \result == (isDictionary(words, l, count, d, longest)
        && noWordStartsAnother(words, l, count) && startsEverySequence(words, l, count, d, longest));
  model public static pure helper heap_free boolean isValidDictionary(
      \bigint words, \bigint l, \bigint count, \bigint d, \bigint longest);

  // The probability that independent letters, with the d weights w, begin with the word.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real wordProbability(\bigint w, \bigint d, \bigint word, \bigint length);

  public normal_behavior
    requires sum(w, d) > 0;
    ensures length == 0 ==> wordProbability(w, d, word, length) == 1;
    ensures length > 0 ==> wordProbability(w, d, word, length) * sum(w, d)
        == wordProbability(w, d, word, length - 1) * at(w, at(word, length - 1));
  model public static pure helper boolean unfoldWordProbability(\bigint w, \bigint d, \bigint word, \bigint length);

  // The mean word length: the sum of probability times length over the words.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real meanOfWords(
      \bigint words, \bigint l, \bigint count, \bigint w, \bigint d);

  public normal_behavior
    ensures count == 0 ==> meanOfWords(words, l, count, w, d) == 0;
    ensures count > 0 ==> meanOfWords(words, l, count, w, d) == meanOfWords(words, l, count - 1, w, d)
        + wordProbability(w, d, at(words, count - 1), at(l, count - 1)) * at(l, count - 1);
  model public static pure helper boolean unfoldMeanOfWords(
      \bigint words, \bigint l, \bigint count, \bigint w, \bigint d);

  // The letters on the way from the root down to v are the first `length` entries of s.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean spells(
      \bigint up, \bigint edge, \bigint v, \bigint s, \bigint length);

  public normal_behavior
    ensures length == 0 ==> spells(up, edge, v, s, length) == (v == 0);
    ensures length > 0 ==> spells(up, edge, v, s, length)
        == (v > 0 && at(edge, v) == at(s, length - 1) && spells(up, edge, at(up, v), s, length - 1));
  model public static pure helper boolean unfoldSpells(\bigint up, \bigint edge, \bigint v, \bigint s, \bigint length);

  // leaf[0], ..., leaf[count-1] are the tree's leaves, each once, and leaf[i] spells word i.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areLeavesOf(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint leaf);

  public normal_behavior
    ensures areLeavesOf(words, l, count, up, edge, n, leaf) == (
        (\forall \bigint i; 0 <= i < count; 0 <= at(leaf, i) < n && isLeaf(up, n, at(leaf, i))
            && spells(up, edge, at(leaf, i), at(words, i), at(l, i)))
        && (\forall \bigint i, j; 0 <= i < j < count; at(leaf, i) != at(leaf, j))
        && (\forall \bigint v; 0 <= v < n && isLeaf(up, n, v); (\exists \bigint i; 0 <= i < count; at(leaf, i) == v)));
  model public static pure helper boolean unfoldLeavesOf(
      \bigint words, \bigint l, \bigint count, \bigint up, \bigint edge, \bigint n, \bigint leaf);
  @*/
}
