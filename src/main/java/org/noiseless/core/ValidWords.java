package org.noiseless.core;

/*@
model import static proofs.lemmas.Slices.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ListedTrees.*;
model import static proofs.parsing.lemmas.TreeWalks.*;
model import static spec.Codes.*;
model import static spec.Dictionaries.*;
model import static spec.FlatTables.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * Confirms that words are a valid dictionary, or that they leave a gap. The words stand one after
 * another in a text of the letters 0 to d − 1.
 */
public final class ValidWords {
  private ValidWords() {}

  /**
   * Tells whether a tree shows that the words are valid. It is given as {@link CompleteTrees}
   * describes, and its last nodes must spell the words in turn.
   */
  /*@
  public normal_behavior
    requires d >= 1;
    old \bigint l = snapshot(lengths); old \bigint words = wordsOf(snapshot(text), l, lengths.length);
    ensures \result ==> isValidDictionary(words, l, lengths.length, d, text.length);
    ensures \result ==> isChildTable(
        snapshot(table), snapshot(parents), snapshot(letters), parents.length, d, parents.length - lengths.length);
  @*/
  public static /*@ pure @*/ boolean areLeaves(
      int[] text, int[] lengths, int d, int[] parents, int[] letters, int[] table) {
    int inner = parents.length - lengths.length;
    if (!CompleteTrees.isListed(parents, letters, table, d, inner) || !Spans.allBelow(text, d)) {
      return false;
    }
    /*@ ghost boolean tree = completeIsTree(snapshot(parents), snapshot(letters), parents.length, d); @*/
    boolean accepted = lastNodesSpell(text, lengths, d, parents, letters, inner);
    /*@ ghost boolean valid = accepted && lastNodesAreValid(wordsOf(snapshot(text), snapshot(lengths), lengths.length),
    snapshot(lengths), lengths.length, d, text.length, snapshot(parents), snapshot(letters), parents.length, inner); @*/
    return accepted;
  }

  /**
   * Tells whether each word differs from the gap somewhere, so that none starts what follows it.
   */
  /*@
  public normal_behavior
    requires d >= 1;
    old \bigint l = snapshot(lengths); old \bigint words = wordsOf(snapshot(text), l, lengths.length);
    ensures \result ==> !startsEverySequence(words, l, lengths.length, d, text.length + gap.length);
  @*/
  public static /*@ pure @*/ boolean leaveGap(int[] text, int[] lengths, int d, int[] gap) {
    if (!Spans.allBelow(gap, d)) {
      return false;
    }
    /*@ ghost \bigint ts = snapshot(text); ghost \bigint ls = snapshot(lengths); @*/
    /*@ ghost \bigint all = wordsOf(ts, ls, lengths.length); ghost boolean base = unfoldSum(ls, 0); @*/
    /*@ ghost \bigint s = padded(snapshot(gap), gap.length, text.length + gap.length, d); @*/
    int from = 0;
    /*@
    maintaining 0 <= i <= lengths.length && 0 <= from <= text.length && from == sum(ls, i);
    maintaining (\forall \bigint k; 0 <= k < i; !startsWith(s, at(all, k), at(ls, k)));
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] < 0 || lengths[i] > text.length - from) {
        return false;
      }
      int most = Math.min(lengths[i], gap.length);
      int place = firstDifference(text, from, gap, most);
      if (place == most) {
        return false;
      }
      /*@ ghost \bigint word = wordIsSlice(all, ts, ls, lengths.length, i); @*/
      /*@ ghost boolean step = unfoldSum(ls, i + 1); @*/
      /*@ assert lengths[i] == at(ls, i) && at(word, place) == text[from + place] && at(s, place) == gap[place]; @*/
      from += lengths[i];
    }
    /*@ ghost boolean open = gapIsNotCovered(all, ls, lengths.length, d, text.length + gap.length, s); @*/
    return true;
  }

  /*@
  private normal_behavior
    requires 0 <= from && 0 <= most <= gap.length && from + most <= text.length;
    ensures 0 <= \result <= most && (\result == most || text[from + \result] != gap[\result]);
  @*/
  private static /*@ pure @*/ int firstDifference(int[] text, int from, int[] gap, int most) {
    int place = 0;
    /*@
    maintaining 0 <= place <= most;
    decreases most - place;
    @*/
    while (place < most && text[from + place] == gap[place]) {
      place++;
    }
    return place;
  }

  /*@
  private normal_behavior
    requires d >= 1 && inner >= 0 && parents.length == inner + lengths.length && letters.length == parents.length;
    old \bigint up = snapshot(parents); old \bigint edge = snapshot(letters);
    old \bigint l = snapshot(lengths); old \bigint words = wordsOf(snapshot(text), l, lengths.length);
    requires isTree(up, parents.length) && isMessage(snapshot(text), text.length, d);
    ensures \result ==> isDictionary(words, l, lengths.length, d, text.length);
    ensures \result ==> (\forall \bigint k; 0 <= k < lengths.length;
        spells(up, edge, inner + k, at(words, k), at(l, k)) : at(words, k));
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs the number of letters.
  private static /*@ pure @*/ boolean lastNodesSpell(
      int[] text, int[] lengths, int d, int[] parents, int[] letters, int inner) {
    /*@ ghost \bigint ups = snapshot(parents); ghost \bigint edges = snapshot(letters); @*/
    /*@ ghost \bigint ts = snapshot(text); ghost \bigint ls = snapshot(lengths); @*/
    /*@ ghost \bigint all = wordsOf(ts, ls, lengths.length); ghost boolean base = unfoldSum(ls, 0); @*/
    int from = 0;
    /*@
    maintaining 0 <= i <= lengths.length && 0 <= from <= text.length && from == sum(ls, i);
    maintaining isDictionary(all, ls, i, d, text.length);
    maintaining (\forall \bigint k; 0 <= k < i; spells(ups, edges, inner + k, at(all, k), at(ls, k)) : at(all, k));
    decreases lengths.length - i;
    @*/
    for (int i = 0; i < lengths.length; i++) {
      int length = lengths[i];
      if (length < 0
          || length > text.length - from
          || !nodeSpells(text, from, length, parents, letters, inner + i)) {
        return false;
      }
      /*@ assert length == at(ls, i); ghost boolean step = unfoldSum(ls, i + 1); @*/
      /*@ ghost boolean same = sliceIsSpelled(
      ups, edges, parents.length, inner + i, wordIsSlice(all, ts, ls, lengths.length, i), ts, text.length, from,
      length, d); @*/
      from += length;
    }
    return true;
  }

  /*@
  private normal_behavior
    requires 0 <= from && 0 <= length && from + length <= text.length;
    requires 0 <= leaf < parents.length && letters.length == parents.length
        && isTree(snapshot(parents), parents.length);
    ensures \result ==> spells(snapshot(parents), snapshot(letters), leaf, sliceOf(snapshot(text), from, length),
        length);
  @*/
  private static /*@ pure @*/ boolean nodeSpells(
      int[] text, int from, int length, int[] parents, int[] letters, int leaf) {
    /*@ ghost \bigint up = snapshot(parents); ghost \bigint edge = snapshot(letters); @*/
    /*@ ghost \bigint s = sliceOf(snapshot(text), from, length); @*/
    int node = leaf;
    /*@
    maintaining 0 <= left <= length && 0 <= node < parents.length;
    maintaining spells(up, edge, leaf, s, length) == spells(up, edge, node, s, left);
    decreases left;
    @*/
    for (int left = length; left > 0; left--) {
      if (node == 0 || letters[node] != text[from + left - 1]) {
        return false;
      }
      /*@ assert parents[node] == at(up, node) && letters[node] == at(edge, node); @*/
      /*@ assert at(s, left - 1) == text[from + left - 1]; @*/
      /*@ ghost boolean step = unfoldSpells(up, edge, node, s, left); @*/
      node = parents[node];
    }
    /*@ ghost boolean root = unfoldSpells(up, edge, node, s, 0); @*/
    return node == 0;
  }
}
