package spec;

/*@
model import static spec.Codes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/**
 * A block code that depends on the past: {@code at(codes, a)} codes the next n symbols when the
 * symbols so far are the block a. Such a code lists some blocks, in order, each with a weight and a
 * codeword. It may leave out the blocks that cannot come next.
 */
public final class ContextCodes {
  private ContextCodes() {}

  /*@
  // The five parts of one code: a count, and four sequences with that many entries.
  public normal_behavior
    ensures \result == at(code, 0);
  model public static pure helper heap_free \bigint listedCount(\bigint code);

  public normal_behavior
    ensures \result == at(code, 1);
  model public static pure helper heap_free \bigint listedBlocks(\bigint code);

  public normal_behavior
    ensures \result == at(code, 2);
  model public static pure helper heap_free \bigint listedWeights(\bigint code);

  public normal_behavior
    ensures \result == at(code, 3);
  model public static pure helper heap_free \bigint listedLengths(\bigint code);

  public normal_behavior
    ensures \result == at(code, 4);
  model public static pure helper heap_free \bigint listedValues(\bigint code);

  // Block b has the weight w[first + b]. The code lists blocks below count with those weights, and misses no weight.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean coversRow(\bigint code, \bigint w, \bigint first, \bigint count);

  public normal_behavior
    ensures coversRow(code, w, first, count)
        == (listedCount(code) >= 0 && sum(listedWeights(code), listedCount(code)) == strideSum(w, first, 1, count)
            && (\forall \bigint k; 0 <= k < listedCount(code); 0 <= at(listedBlocks(code), k) < count
                && at(listedWeights(code), k) == at(w, first + at(listedBlocks(code), k)))
            && (\forall \bigint j, k; 0 <= j < k < listedCount(code);
                at(listedBlocks(code), j) < at(listedBlocks(code), k)));
  model public static pure helper boolean unfoldCoversRow(\bigint code, \bigint w, \bigint first, \bigint count);

  // After each block a of past symbols, its code covers every block of n symbols that can follow.
  public normal_behavior
    ensures \result == (past >= 0 && n >= 1 && (\forall \bigint a; 0 <= a < power(m, past);
        coversRow(at(codes, a), at(source, past + n), a * power(m, n), power(m, n)) : at(codes, a)));
  model public static pure helper heap_free boolean isContextCode(
      \bigint codes, \bigint source, \bigint m, \bigint past, \bigint n);

  // The codewords are uniquely decipherable.
  public normal_behavior
    ensures \result == (isCode(radix, listedLengths(code), listedValues(code), listedCount(code))
        && decipherable(radix, listedLengths(code), listedValues(code), listedCount(code)));
  model public static pure helper heap_free boolean isDecipherableCode(\bigint radix, \bigint code);

  // Only possible blocks are listed, and their lengths are the cheapest, as Huffman's are.
  public normal_behavior
    ensures \result == (radix >= 2 && optimal(radix, listedWeights(code), listedLengths(code), listedCount(code), 0)
        && (\forall \bigint k; 0 <= k < listedCount(code); at(listedWeights(code), k) > 0));
  model public static pure helper heap_free boolean isCheapestCode(\bigint radix, \bigint code);

  // Weight times length, over all the blocks of the first count codes.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint contextCost(\bigint codes, \bigint count);

  public normal_behavior
    ensures count == 0 ==> contextCost(codes, count) == 0;
    ensures count > 0 ==> contextCost(codes, count) == contextCost(codes, count - 1) + cost(
        listedWeights(at(codes, count - 1)), listedLengths(at(codes, count - 1)), listedCount(at(codes, count - 1)));
  model public static pure helper boolean unfoldContextCost(\bigint codes, \bigint count);

  // L, the mean length of the codeword for the block that follows the past.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real digitsPerBlock(
      \bigint codes, \bigint source, \bigint m, \bigint past);

  public normal_behavior
    requires sourceTotal(source) > 0;
    ensures sourceTotal(source) * digitsPerBlock(codes, source, m, past) == contextCost(codes, power(m, past));
  model public static pure helper boolean unfoldDigitsPerBlock(\bigint codes, \bigint source, \bigint m, \bigint past);
  @*/
}
