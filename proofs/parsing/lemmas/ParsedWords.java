package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.TreeSums.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Parses.*;
model import static spec.Sequences.*;
model import static spec.Trees.*;
@*/

/** What the parser does with one message: it finishes the words one after another. */
public final class ParsedWords {
  private ParsedWords() {}

  /*@
  // The block `longer` is the block b followed by the letter a.
  public normal_behavior
    ensures \result == (b >= 0 && longer >= 0 && 0 <= a < d && longer / d == b && longer % d == a);
  model public static pure helper boolean isExtension(\bigint d, \bigint b, \bigint a, \bigint longer) {
    return b >= 0 && longer >= 0 && 0 <= a && a < d && longer / d == b && longer % d == a;
  }

  // The last letter of a block.
  public normal_behavior
    requires d >= 1 && longer >= 0 && b == longer / d;
    ensures isExtension(d, b, \result, longer);
  model public static pure \bigint lastLetter(\bigint d, \bigint b, \bigint longer) {
    return longer % d;
  }

  // The parser finds an inner node's child.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= u < n && !isLeaf(up, n, u) && 0 <= a < d;
    ensures \result == childBy(up, edge, n, u, a) && u < \result < n && at(up, \result) == u && at(edge, \result) == a;
  model public static pure \bigint nextNode(\bigint up, \bigint edge, \bigint n, \bigint d, \bigint u, \bigint a) {
    \bigint c = child(up, edge, n, d, u, a), j = c + 1;
    unfoldChildBy(up, edge, c + 1, u, a);
    maintaining c < j <= n && childBy(up, edge, j, u, a) == c;
    decreases n - j;
    while (j < n) { j = j + 1; unfoldChildBy(up, edge, j, u, a); }
    return c;
  }

  // Word i is at a node, and at the root for as long as the word before it is unfinished.
  public normal_behavior
    ensures \result == (0 <= parsed(up, edge, n, d, length, b, i) < n
        && (i <= 0 || isLeaf(up, n, parsed(up, edge, n, d, length, b, i - 1))
            || parsed(up, edge, n, d, length, b, i) == 0));
  model public static pure helper boolean isInTurn(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint i) {
    return 0 <= parsed(up, edge, n, d, length, b, i) && parsed(up, edge, n, d, length, b, i) < n
        && (i <= 0 || isLeaf(up, n, parsed(up, edge, n, d, length, b, i - 1))
            || parsed(up, edge, n, d, length, b, i) == 0);
  }

  // One more letter keeps that.
  public normal_behavior
    requires isComplete(up, edge, n, d) && length > 0 && isExtension(d, b, a, longer);
    ensures isInTurn(up, edge, n, d, length - 1, b, i) ==> isInTurn(up, edge, n, d, length, longer, i);
  model public static pure boolean letterKeepsTurn(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint length, \bigint b, \bigint a, \bigint longer, \bigint i) {
    \bigint u = parsed(up, edge, n, d, length - 1, b, i);
    unfoldParsed(up, edge, n, d, length, longer, i); unfoldParsed(up, edge, n, d, length, longer, i - 1);
    if (0 <= u && u < n && !isLeaf(up, n, u)) nextNode(up, edge, n, d, u, a);
    return true;
  }

  // So it holds of every message.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && n >= 1 && length >= 0 && b >= 0;
    ensures isInTurn(up, edge, n, d, length, b, i);
  model public static pure boolean wordsTakeTurns(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint i) {
    \bigint rest = b;
    maintaining 0 <= t && rest >= 0;
    maintaining isInTurn(up, edge, n, d, t, rest, i) ==> isInTurn(up, edge, n, d, length, b, i);
    decreases t;
    for (\bigint t = length; t > 0; t = t - 1) {
      \bigint shorter = rest / d;
      letterKeepsTurn(up, edge, n, d, t, shorter, lastLetter(d, shorter, rest), rest, i);
      rest = shorter;
    }
    unfoldParsed(up, edge, n, d, 0, rest, i);
    return true;
  }

  // A letter moves a word on to a later node, unless the word is finished or has not begun.
  public normal_behavior
    requires isComplete(up, edge, n, d) && n >= 1 && length > 0 && isExtension(d, b, a, longer);
    ensures 0 <= parsed(up, edge, n, d, length - 1, b, i) <= parsed(up, edge, n, d, length, longer, i);
    ensures isLeaf(up, n, parsed(up, edge, n, d, length - 1, b, i))
            || i > 0 && !isLeaf(up, n, parsed(up, edge, n, d, length - 1, b, i - 1))
        ? parsed(up, edge, n, d, length, longer, i) == parsed(up, edge, n, d, length - 1, b, i)
        : parsed(up, edge, n, d, length, longer, i) > parsed(up, edge, n, d, length - 1, b, i);
  model public static pure boolean letterMovesOn(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint length, \bigint b, \bigint a, \bigint longer, \bigint i) {
    \bigint u = parsed(up, edge, n, d, length - 1, b, i);
    wordsTakeTurns(up, edge, n, d, length - 1, b, i);
    unfoldParsed(up, edge, n, d, length, longer, i);
    if (!isLeaf(up, n, u)) nextNode(up, edge, n, d, u, a);
    return true;
  }

  // No word has as many letters as the tree has nodes, so k n letters finish the first k words.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && n >= 1 && b >= 0 && 0 <= i && length >= (i + 1) * n;
    ensures 0 <= parsed(up, edge, n, d, length, b, i) < n && isLeaf(up, n, parsed(up, edge, n, d, length, b, i));
  model public static pure boolean wordIsFinished(
      \bigint up, \bigint edge, \bigint n, \bigint d, \bigint length, \bigint b, \bigint i) {
    scaleKeepsOrder(0, i, n);
    wordsTakeTurns(up, edge, n, d, length, b, i);
    \bigint rest = b, j = i, earlier = i * n;
    maintaining 0 <= t && rest >= 0 && j >= 0 && earlier == j * n;
    maintaining isLeaf(up, n, parsed(up, edge, n, d, length, b, i))
        || !isLeaf(up, n, parsed(up, edge, n, d, t, rest, j)) && parsed(up, edge, n, d, t, rest, j) < t - earlier;
    decreases t;
    for (\bigint t = length; t > 0; t = t - 1) {
      \bigint shorter = rest / d;
      letterMovesOn(up, edge, n, d, t, shorter, lastLetter(d, shorter, rest), rest, j);
      wordsTakeTurns(up, edge, n, d, t - 1, shorter, j - 1);
      if (j > 0 && !isLeaf(up, n, parsed(up, edge, n, d, t - 1, shorter, j - 1))) { j = j - 1; earlier = earlier - n; }
      rest = shorter;
    }
    unfoldParsed(up, edge, n, d, 0, rest, j);
    scaleKeepsOrder(0, j, n);
    return true;
  }

  // Once k words are finished, no further letter changes them.
  public normal_behavior
    requires isComplete(up, edge, n, d) && n >= 1 && !isLeaf(up, n, 0) && length > 0 && isExtension(d, b, a, longer);
    requires k == 0 || k > 0 && isLeaf(up, n, parsed(up, edge, n, d, length - 1, b, k - 1));
    ensures parseBegins(up, edge, n, d, length, longer, chosen, k)
        == parseBegins(up, edge, n, d, length - 1, b, chosen, k);
  model public static pure boolean finishedWordsStay(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint length, \bigint b, \bigint a, \bigint longer, \bigint chosen, \bigint k) {
    maintaining j == 0 || j > 0 && isLeaf(up, n, parsed(up, edge, n, d, length - 1, b, j - 1));
    maintaining parseBegins(up, edge, n, d, length, longer, chosen, j)
            == parseBegins(up, edge, n, d, length - 1, b, chosen, j)
        ==> parseBegins(up, edge, n, d, length, longer, chosen, k)
            == parseBegins(up, edge, n, d, length - 1, b, chosen, k);
    decreases j;
    for (\bigint j = k; j > 0; j = j - 1) {
      wordsTakeTurns(up, edge, n, d, length - 1, b, j - 1);
      letterMovesOn(up, edge, n, d, length, b, a, longer, j - 1);
      unfoldParseBegins(up, edge, n, d, length, longer, chosen, j);
      unfoldParseBegins(up, edge, n, d, length - 1, b, chosen, j);
    }
    unfoldParseBegins(up, edge, n, d, length, longer, chosen, 0);
    unfoldParseBegins(up, edge, n, d, length - 1, b, chosen, 0);
    return true;
  }
  @*/
}
