package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.CodingSteps.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.BlockExtensions.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Prefixes as ancestors in the tree of all words, and the encodings of messages made of blocks. */
public final class WordTree {
  private WordTree() {}

  /*@
  // Two words with a node below them both lie on one path.
  public normal_behavior
    requires radix >= 1;
    ensures \result && (isPrefix(radix, lengthA, a, depth, node) && isPrefix(radix, lengthB, b, depth, node)
        ==> isPrefix(radix, lengthA, a, lengthB, b) || isPrefix(radix, lengthB, b, lengthA, a));
  model public static pure boolean sharedNodeMeansPrefix(
      \bigint radix, \bigint lengthA, \bigint a, \bigint lengthB, \bigint b, \bigint depth, \bigint node) {
    if (isPrefix(radix, lengthA, a, depth, node) && isPrefix(radix, lengthB, b, depth, node)) {
      if (lengthA <= lengthB) prefixesAgree(radix, lengthA, a, lengthB, b, depth, node);
      else prefixesAgree(radix, lengthB, b, lengthA, a, depth, node);
    }
    return true;
  }

  // So the subtrees of a prefix-free code's words have no node in common.
  public normal_behavior
    requires radix >= 1 && prefixFree(radix, l, v, n);
    ensures (\forall \bigint i, j, depth, node; 0 <= i < n && 0 <= j < n && i != j;
        !(isPrefix(radix, at(l, i), at(v, i), depth, node) && isPrefix(radix, at(l, j), at(v, j), depth, node)));
  model public static pure boolean subtreesAreDisjoint(\bigint radix, \bigint l, \bigint v, \bigint n) {
    maintaining t >= 0 && (\forall \bigint i, j, depth, node; 0 <= i < n && 0 <= j < t && j < n && i != j;
        !(isPrefix(radix, at(l, i), at(v, i), depth, node) && isPrefix(radix, at(l, j), at(v, j), depth, node)));
    decreases n - t;
    for (\bigint t = 0; t < n; t = t + 1) {
      assert (\forall \bigint i, depth, node; 0 <= i < n && i != t && isPrefix(radix, at(l, t), at(v, t), depth, node);
          sharedNodeMeansPrefix(radix, at(l, i), at(v, i), at(l, t), at(v, t), depth, node)
              != isPrefix(radix, at(l, i), at(v, i), depth, node));
    }
    return true;
  }

  // A prefix is no longer than the word, and has the word's first digits.
  public normal_behavior
    requires radix >= 1 && isMessage(a, lengthA, radix) && isMessage(b, lengthB, radix);
    ensures isPrefix(radix, lengthA, numeral(radix, a, 0, lengthA), lengthB, numeral(radix, b, 0, lengthB))
        == (lengthA <= lengthB && sameMessage(a, lengthA, b, lengthA));
  model public static pure boolean prefixIsFirstDigits(
      \bigint radix, \bigint a, \bigint lengthA, \bigint b, \bigint lengthB) {
    \bigint head = numeral(radix, a, 0, lengthA);
    \bigint whole = numeral(radix, b, 0, lengthB);
    if (lengthA > lengthB) {
      unfoldIsPrefix(radix, lengthA, head, lengthB, whole);
    } else {
      firstDigitsArePrefix(radix, b, lengthA, lengthB); spellingIsUnique(radix, a, b, lengthA);
      prefixesAgree(radix, lengthA, head, lengthA, numeral(radix, b, 0, lengthA), lengthB, whole);
      prefixOfSameLength(radix, lengthA, head, numeral(radix, b, 0, lengthA));
    }
    return true;
  }

  // A word that ends in the comma is no prefix of another word whose only comma is at the end.
  public normal_behavior
    requires radix >= 1 && endsInComma(radix, a, lengthA, valueA, comma);
    requires endsInComma(radix, b, lengthB, valueB, comma);
    requires lengthA != lengthB || valueA != valueB;
    ensures \result && !isPrefix(radix, lengthA, valueA, lengthB, valueB);
  model public static pure boolean commaEndsWord(\bigint radix, \bigint comma,
      \bigint a, \bigint lengthA, \bigint valueA, \bigint b, \bigint lengthB, \bigint valueB) {
    assert at(a, lengthA - 1) == comma && (lengthA < lengthB ==> at(b, lengthA - 1) != comma);
    prefixIsFirstDigits(radix, a, lengthA, b, lengthB); prefixOfSameLength(radix, lengthA, valueA, valueB);
    return true;
  }

  // The encoding of one message followed by another is the one encoding followed by the other.
  public normal_behavior
    requires size >= 0 && isMessage(block, r, n) && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1);
    requires (\forall \bigint k; size <= k < size + r; at(m, k) == at(block, k - size));
    ensures encodedLength(l, m, size + r) == encodedLength(l, m, size) + encodedLength(l, block, r);
    ensures encodedValue(radix, l, v, m, size + r) == encodedValue(radix, l, v, m, size)
        * power(radix, encodedLength(l, block, r)) + encodedValue(radix, l, v, block, r);
  model public static pure boolean encodingsJoin(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint m, \bigint size, \bigint block, \bigint r) {
    \bigint head = encodedValue(radix, l, v, m, size);
    unfoldEncodedLength(l, block, 0); unfoldEncodedValue(radix, l, v, block, 0); unfoldPower(radix, 0);
    maintaining 0 <= i <= r && encodedLength(l, block, i) >= 0;
    maintaining encodedLength(l, m, size + i) == encodedLength(l, m, size) + encodedLength(l, block, i);
    maintaining encodedValue(radix, l, v, m, size + i)
        == head * power(radix, encodedLength(l, block, i)) + encodedValue(radix, l, v, block, i);
    decreases r - i;
    for (\bigint i = 0; i < r; i = i + 1) {
      assert at(m, size + i) == at(block, i);
      unfoldEncodedLength(l, m, size + i + 1); unfoldEncodedLength(l, block, i + 1);
      oneMoreWordJoins(radix, l, v, head, m, size + i, block, i);
    }
    return true;
  }

  // One step of that.
  public normal_behavior
    requires j >= 0 && i >= 0 && at(m, j) == at(block, i);
    requires encodedLength(l, block, i) >= 0 && at(l, at(block, i)) >= 0;
    requires encodedValue(radix, l, v, m, j)
        == head * power(radix, encodedLength(l, block, i)) + encodedValue(radix, l, v, block, i);
    ensures encodedValue(radix, l, v, m, j + 1)
        == head * power(radix, encodedLength(l, block, i + 1)) + encodedValue(radix, l, v, block, i + 1);
  model public static pure boolean oneMoreWordJoins(
      \bigint radix, \bigint l, \bigint v, \bigint head, \bigint m, \bigint j, \bigint block, \bigint i) {
    unfoldEncodedValue(radix, l, v, m, j + 1); unfoldEncodedValue(radix, l, v, block, i + 1);
    unfoldEncodedLength(l, block, i + 1); powerOfSum(radix, encodedLength(l, block, i), at(l, at(block, i)));
    tailGrowsToo(head, encodedValue(radix, l, v, m, j), encodedValue(radix, l, v, block, i),
        power(radix, encodedLength(l, block, i)), at(v, at(block, i)), power(radix, at(l, at(block, i))),
        encodedValue(radix, l, v, m, j + 1), encodedValue(radix, l, v, block, i + 1),
        power(radix, encodedLength(l, block, i + 1)));
    return true;
  }

  // Writing out one more block keeps a message of symbols in step with the message a of blocks.
  public normal_behavior
    requires isMessage(m, size, n) && isMessage(block, r, n) && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1);
    requires i >= 0 && encodedLength(l, m, size) == encodedLength(bl, a, i);
    requires encodedValue(radix, l, v, m, size) == encodedValue(radix, bl, bv, a, i);
    requires at(bl, at(a, i)) == encodedLength(l, block, r) && at(bv, at(a, i)) == encodedValue(radix, l, v, block, r);
    ensures isMessage(\result, size + r, n) && sameMessage(\result, size, m, size);
    ensures (\forall \bigint k; size <= k < size + r; at(\result, k) == at(block, k - size));
    ensures encodedLength(l, \result, size + r) == encodedLength(bl, a, i + 1);
    ensures encodedValue(radix, l, v, \result, size + r) == encodedValue(radix, bl, bv, a, i + 1);
  model public static pure \bigint writeBlock(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint bl, \bigint bv, \bigint a, \bigint i, \bigint m, \bigint size, \bigint block, \bigint r) {
    \bigint joined = join(n, m, size, block, r);
    sameEncoding(radix, l, v, joined, m, size); encodingsJoin(radix, l, v, n, joined, size, block, r);
    unfoldEncodedLength(bl, a, i + 1); unfoldEncodedValue(radix, bl, bv, a, i + 1);
    return joined;
  }

  // A message of blocks, written out as symbols, has the same encoding. The probe is any one block's place.
  // Sums of steps of r stand for multiples of r, which keeps the arithmetic linear.
  public normal_behavior
    requires r >= 1 && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1) && isMessage(a, count, size) && probe >= 0;
    requires (\forall \bigint k; 0 <= k < count; at(steps, k) == r);
    requires (\forall \bigint k; 0 <= k < size; isMessage(at(blocks, k), r, n)
        && at(bl, k) == encodedLength(l, at(blocks, k), r) && at(bv, k) == encodedValue(radix, l, v, at(blocks, k), r));
    ensures isMessage(\result, sum(steps, count), n);
    ensures encodedLength(l, \result, sum(steps, count)) == encodedLength(bl, a, count);
    ensures encodedValue(radix, l, v, \result, sum(steps, count)) == encodedValue(radix, bl, bv, a, count);
    ensures probe < count ==> 0 <= sum(steps, probe) && sum(steps, probe) + r <= sum(steps, count)
        && (\forall \bigint k; sum(steps, probe) <= k < sum(steps, probe) + r;
            at(\result, k) == at(at(blocks, at(a, probe)), k - sum(steps, probe)));
  model public static pure \bigint writeOut(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint blocks, \bigint r,
      \bigint bl, \bigint bv, \bigint size, \bigint a, \bigint count, \bigint probe, \bigint steps) {
    unfoldSum(steps, 0);
    \bigint m = 0;
    \bigint filled = 0;
    \bigint start = sum(steps, probe);
    unfoldEncodedLength(l, m, 0); unfoldEncodedValue(radix, l, v, m, 0);
    unfoldEncodedLength(bl, a, 0); unfoldEncodedValue(radix, bl, bv, a, 0);
    maintaining 0 <= i <= count && filled == sum(steps, i) && isMessage(m, filled, n);
    maintaining encodedLength(l, m, filled) == encodedLength(bl, a, i);
    maintaining encodedValue(radix, l, v, m, filled) == encodedValue(radix, bl, bv, a, i);
    maintaining probe < i ==> 0 <= start && start + r <= filled
        && (\forall \bigint k; start <= k < start + r; at(m, k) == at(at(blocks, at(a, probe)), k - start));
    decreases count - i;
    for (\bigint i = 0; i < count; i = i + 1) {
      m = writeBlock(radix, l, v, n, bl, bv, a, i, m, filled, at(blocks, at(a, i)), r);
      unfoldSum(steps, i + 1);
      filled = filled + r;
    }
    return m;
  }

  // More steps go further.
  public normal_behavior
    requires r >= 1 && 0 <= few <= many && (\forall \bigint k; 0 <= k < many; at(steps, k) == r);
    ensures few < many ==> sum(steps, few) < sum(steps, many);
  model public static pure boolean stepsAdvance(\bigint steps, \bigint r, \bigint few, \bigint many) {
    maintaining few <= i <= many && sum(steps, few) + (i - few) <= sum(steps, i);
    decreases many - i;
    for (\bigint i = few; i < many; i = i + 1) unfoldSum(steps, i + 1);
    return true;
  }

  // Two blocks that stand at the same place in the same message are the same.
  public normal_behavior
    requires r >= 0 && 0 <= start && start + r <= filled && sameMessage(x, filled, y, filled);
    requires (\forall \bigint k; start <= k < start + r; at(x, k) == at(a, k - start));
    requires (\forall \bigint k; start <= k < start + r; at(y, k) == at(b, k - start));
    ensures sameMessage(a, r, b, r);
  model public static pure boolean placedBlocksAgree(
      \bigint x, \bigint y, \bigint filled, \bigint a, \bigint b, \bigint start, \bigint r) {
    maintaining 0 <= i <= r && sameMessage(a, i, b, i);
    decreases r - i;
    for (\bigint i = 0; i < r; i = i + 1) { assert at(x, start + i) == at(y, start + i); }
    return true;
  }

  // With a decipherable code for the symbols, two messages of blocks with one encoding are the same.
  public normal_behavior
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n) && r >= 1;
    requires areDifferentBlocks(blocks, r, n, size) && encodesBlocks(radix, l, v, blocks, r, bl, bv, size);
    requires isMessage(a, countA, size) && isMessage(b, countB, size);
    requires encodedLength(bl, a, countA) == encodedLength(bl, b, countB);
    requires encodedValue(radix, bl, bv, a, countA) == encodedValue(radix, bl, bv, b, countB);
    ensures \result && sameMessage(a, countA, b, countB);
  model public static pure boolean oneParseIntoBlocks(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint blocks, \bigint r, \bigint bl, \bigint bv, \bigint size,
      \bigint a, \bigint countA, \bigint b, \bigint countB) {
    \bigint probe = 0;
    maintaining 0 <= probe <= countA && (\forall \bigint k; 0 <= k < probe; at(a, k) == at(b, k));
    decreases countA - probe;
    while (probe < countA && at(a, probe) == at(b, probe)) probe = probe + 1;
    \bigint steps = repeated(r, countA + countB);
    \bigint x = writeOut(radix, l, v, n, blocks, r, bl, bv, size, a, countA, probe, steps);
    \bigint y = writeOut(radix, l, v, n, blocks, r, bl, bv, size, b, countB, probe, steps);
    refute(radix, l, v, n, x, sum(steps, countA), y, sum(steps, countB));
    stepsAdvance(steps, r, countA < countB ? countA : countB, countA < countB ? countB : countA);
    if (probe < countA) {
      placedBlocksAgree(x, y, sum(steps, countA),
          at(blocks, at(a, probe)), at(blocks, at(b, probe)), sum(steps, probe), r);
    }
    return true;
  }
  @*/
}
