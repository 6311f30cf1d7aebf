package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Huffman's construction as it is taught, in binary. Two symbols a and b of a source of n symbols
 * are merged into one, and a code for the n-1 that remain is extended to a code for all.
 */
public final class MergedSources {
  private MergedSources() {}

  /*@
  public normal_behavior
    ensures \result == (isCode(2, l, v, n) && prefixFree(2, l, v, n));
  model public static pure helper heap_free boolean isBinaryPrefixCode(\bigint l, \bigint v, \bigint n);

  // A binary prefix-free code such that no other costs less on the weights w.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isOptimalBinaryCode(\bigint w, \bigint l, \bigint v, \bigint n);

  public normal_behavior
    ensures isOptimalBinaryCode(w, l, v, n) == (isBinaryPrefixCode(l, v, n)
        && (\forall \bigint rivalL, rivalV; isBinaryPrefixCode(rivalL, rivalV, n);
            cost(w, l, n) <= cost(w, rivalL, n)));
  model public static pure helper boolean unfoldOptimalBinaryCode(\bigint w, \bigint l, \bigint v, \bigint n);

  // No other symbol is lighter than a or than b. Ties may go either way.
  public normal_behavior
    ensures \result == (0 <= a < n && 0 <= b < n && a != b
        && (\forall \bigint k; 0 <= k < n && k != a && k != b; at(w, a) <= at(w, k) && at(w, b) <= at(w, k)));
  model public static pure helper heap_free boolean areTwoLightest(\bigint w, \bigint n, \bigint a, \bigint b);

  // The number of symbol k in the merged source: b leaves the list to join a, and the gap closes.
  public normal_behavior
    ensures \result == (k == b ? (a < b ? a : a - 1) : (k < b ? k : k - 1));
  model public static pure helper heap_free \bigint mergedPlace(\bigint a, \bigint b, \bigint k);

  // In the merged source, a and b have one weight, the sum of theirs. The others keep their own.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(mergedW, mergedPlace(a, b, k)) == (k == a || k == b ? at(w, a) + at(w, b) : at(w, k)));
  model public static pure helper heap_free boolean isMerging(
      \bigint w, \bigint n, \bigint a, \bigint b, \bigint mergedW);

  // The code (l, v) gives a the merged symbol's word followed by 0, and b that word followed by 1.
  // The others keep their words.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n;
        at(l, k) == at(mergedL, mergedPlace(a, b, k)) + (k == a || k == b ? 1 : 0)
        && at(v, k) == (k == a || k == b
            ? 2 * at(mergedV, mergedPlace(a, b, k)) + (k == b ? 1 : 0) : at(mergedV, mergedPlace(a, b, k))));
  model public static pure helper heap_free boolean isExtension(
      \bigint l, \bigint v, \bigint n, \bigint a, \bigint b, \bigint mergedL, \bigint mergedV);

  // A whole construction. Entry m of each sequence belongs to the stage with m symbols: its weights,
  // its code, and the two symbols that it merges. The one symbol of the last stage has the empty word.
  public normal_behavior
    ensures \result == (at(at(stageL, 1), 0) == 0 && at(at(stageV, 1), 0) == 0 && (\forall \bigint m; 2 <= m <= n;
        areTwoLightest(at(stageW, m), m, at(stageA, m), at(stageB, m))
        && isMerging(at(stageW, m), m, at(stageA, m), at(stageB, m), at(stageW, m - 1))
        && isExtension(at(stageL, m), at(stageV, m), m, at(stageA, m), at(stageB, m),
            at(stageL, m - 1), at(stageV, m - 1))));
  model public static pure helper heap_free boolean areHuffmanStages(
      \bigint stageW, \bigint stageL, \bigint stageV, \bigint n, \bigint stageA, \bigint stageB);
  @*/
}
