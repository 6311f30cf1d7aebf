package spec;

/*@
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Sets of blocks, and coders for them. The blocks are numbered from 0 to size - 1, and block b has
 * probability p[b] over the sum of p. Its symbols need not be independent.
 */
public final class BlockCoders {
  private BlockCoders() {}

  /*@
  // x <= e^exponent, said without real powers.
  public normal_behavior
    ensures \result == (x <= 0 || ln(x) <= exponent);
  model public static pure helper heap_free boolean atMostExp(\real x, \real exponent);

  // A set holds 1 for each member and 0 for each other block. Its sum counts the members.
  public normal_behavior
    ensures \result == isMessage(members, size, 2);
  model public static pure helper heap_free boolean isSetOfBlocks(\bigint members, \bigint size);

  // The probability of a set is the mean of those ones and zeros.
  public normal_behavior
    ensures \result == meanLength(p, members, size);
  model public static pure helper heap_free \real probabilityOfSet(\bigint p, \bigint members, \bigint size);

  // The set has probability at least 1 - delta, and each member's is within a factor e^(n epsilon) of e^(-n h).
  public normal_behavior
    ensures \result == (n >= 1 && isSource(p, size) && isSetOfBlocks(members, size)
        && probabilityOfSet(p, members, size) >= 1 - delta
        && (\forall \bigint b; 0 <= b < size && at(members, b) == 1; isTypical(at(p, b), sum(p, size), n, h, epsilon)));
  model public static pure helper boolean isEquipartition(
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta);

  // sigma^2 / (n epsilon^2), for the source of m weights w.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real chebyshevBound(\bigint w, \bigint m, \bigint n, \real epsilon);

  public normal_behavior
    requires n * epsilon * epsilon > 0;
    ensures chebyshevBound(w, m, n, epsilon) == variance(w, m) / (n * epsilon * epsilon);
  model public static pure helper boolean unfoldChebyshevBound(\bigint w, \bigint m, \bigint n, \real epsilon);

  // A coder is a pair of tables. The encoder gives the value of each block's codeword.
  public normal_behavior
    ensures \result == at(coder, 0);
  model public static pure helper heap_free \bigint encoderOf(\bigint coder);

  // The decoder gives a block for each value.
  public normal_behavior
    ensures \result == at(coder, 1);
  model public static pure helper heap_free \bigint decoderOf(\bigint coder);

  // Every codeword fits in so many digits.
  public normal_behavior
    ensures \result == (radix >= 2 && length >= 0 && isMessage(encoderOf(coder), size, power(radix, length)));
  model public static pure helper heap_free boolean isFixedLengthCoder(
      \bigint coder, \bigint size, \bigint radix, \bigint length);

  // Decoding the codeword of block b gives b.
  public normal_behavior
    ensures \result == (at(decoderOf(coder), at(encoderOf(coder), b)) == b);
  model public static pure helper heap_free boolean recovers(\bigint coder, \bigint b);

  // The weight of the blocks that the coder does not recover.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint lostWeight(\bigint coder, \bigint p, \bigint size);

  public normal_behavior
    ensures size == 0 ==> lostWeight(coder, p, size) == 0;
    ensures size > 0 ==> lostWeight(coder, p, size)
        == lostWeight(coder, p, size - 1) + (recovers(coder, size - 1) ? 0 : at(p, size - 1));
  model public static pure helper boolean unfoldLostWeight(\bigint coder, \bigint p, \bigint size);

  // Their probability.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real errorProbability(\bigint coder, \bigint p, \bigint size);

  public normal_behavior
    requires sum(p, size) > 0;
    ensures sum(p, size) * errorProbability(coder, p, size) == lostWeight(coder, p, size);
  model public static pure helper boolean unfoldErrorProbability(\bigint coder, \bigint p, \bigint size);

  // No fewer digits tell so many things apart.
  public normal_behavior
    ensures \result == (radix >= 2 && length >= 0 && count <= power(radix, length)
        && (length == 0 || power(radix, length - 1) < count));
  model public static pure helper heap_free boolean areFewestDigits(\bigint length, \bigint count, \bigint radix);

  // Block b has the codeword of length l[b] and value v[b]. For a member of the set, that is 0 and then a number
  // of its own in `few` digits. For any other block it is 1 and then b in `many` digits.
  public normal_behavior
    ensures \result == (areFewestDigits(few, sum(members, size), radix) && areFewestDigits(many, size, radix)
        && (\forall \bigint b; 0 <= b < size; at(members, b) == 1
            ? at(l, b) == 1 + few && 0 <= at(v, b) < power(radix, few)
            : at(l, b) == 1 + many && at(v, b) == power(radix, many) + b)
        && (\forall \bigint a, b; 0 <= a < b < size && at(members, a) == 1 && at(members, b) == 1;
            at(v, a) != at(v, b)));
  model public static pure helper heap_free boolean isEscapeCode(
      \bigint radix, \bigint l, \bigint v, \bigint members, \bigint size, \bigint few, \bigint many);
  @*/
}
