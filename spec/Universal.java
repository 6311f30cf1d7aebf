package spec;

/*@
model import static spec.Codes.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Elias's codewords, what they spend on recency ranks, and the time since a block was last seen.
 */
public final class Universal {
  private Universal() {}

  /*@
  // The floor of log2(n).
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint binaryLog(\bigint n);

  public normal_behavior
    ensures n == 1 ==> binaryLog(n) == 0;
    ensures n > 1 ==> binaryLog(n) == binaryLog(n / 2) + 1;
  model public static pure helper boolean unfoldBinaryLog(\bigint n);

  // bits[from], ..., bits[end-1] are the gamma codeword of n: n in binary, after one zero for each digit but its
  // first.
  public normal_behavior
    ensures \result == (n >= 1 && end == from + 2 * binaryLog(n) + 1 && numeral(2, bits, from, end) == n);
  model public static pure helper heap_free boolean isGamma(\bigint bits, \bigint from, \bigint end, \bigint n);

  // They are the delta codeword of n: the gamma codeword of its number of digits, and then those digits but the
  // first.
  public normal_behavior
    ensures \result == (n >= 1 && isGamma(bits, from, end - binaryLog(n), binaryLog(n) + 1)
        && numeral(2, bits, end - binaryLog(n), end) == n - power(2, binaryLog(n)));
  model public static pure helper heap_free boolean isDelta(\bigint bits, \bigint from, \bigint end, \bigint n);

  // How many of bits[from], ..., bits[end-1] are 0 before the first that is not.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint leadingZeros(\bigint bits, \bigint from, \bigint end);

  public normal_behavior
    ensures end == from ==> leadingZeros(bits, from, end) == 0;
    ensures end > from ==> leadingZeros(bits, from, end)
        == leadingZeros(bits, from, end - 1) + (leadingZeros(bits, from, end - 1) == end - 1 - from
        && at(bits, end - 1) == 0 ? 1 : 0);
  model public static pure helper boolean unfoldLeadingZeros(\bigint bits, \bigint from, \bigint end);

  // r holds the rank of each of the first count blocks of the message m.
  public normal_behavior
    ensures \result == (\forall \bigint t; 0 <= t < count; at(r, t) == place(m, t, at(m, t)));
  model public static pure helper heap_free boolean areRanks(\bigint r, \bigint m, \bigint count);

  // The length of the delta codeword of n.
  public normal_behavior
    ensures \result == binaryLog(n) + 2 * binaryLog(binaryLog(n) + 1) + 1;
  model public static pure helper heap_free \bigint deltaLength(\bigint n);

  // The bits that the Elias-Willems code spends on the first count blocks of the message m.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint recencyBits(\bigint m, \bigint count);

  public normal_behavior
    ensures count == 0 ==> recencyBits(m, count) == 0;
    ensures count > 0 ==> recencyBits(m, count) == recencyBits(m, count - 1) + deltaLength(place(m, count
        - 1, at(m, count - 1)));
  model public static pure helper boolean unfoldRecencyBits(\bigint m, \bigint count);

  // f(x) = x + 2 log2(x + 1) + 1
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real deltaBound(\real x);

  public normal_behavior
    requires ln(2) > 0;
    ensures deltaBound(x) == x + 2 * ln(x + 1) / ln(2) + 1;
  model public static pure helper boolean unfoldDeltaBound(\real x);

  // Message j is j written with count digits in radix blocks, and the code spends spent[j] bits on it.
  public normal_behavior
    ensures \result == (\forall \bigint j; 0 <= j < power(blocks, count); isMessage(at(messages, j), count, blocks)
        && numeral(blocks, at(messages, j), 0, count) == j && at(spent, j) == recencyBits(at(messages, j), count));
  model public static pure helper heap_free boolean spendsOnEach(
      \bigint spent, \bigint messages, \bigint blocks, \bigint count);

  // The digits of past, in radix blocks, are the blocks so far, newest last. This is how many steps back the block b
  // was last seen, or limit + 1 if it is not among the last limit.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint lastSeen(\bigint past, \bigint blocks, \bigint b, \bigint limit);

  public normal_behavior
    requires blocks >= 1 && past >= 0;
    ensures limit == 0 ==> lastSeen(past, blocks, b, limit) == 1;
    ensures limit > 0 ==> lastSeen(past, blocks, b, limit) == (past % blocks == b ? 1
        : 1 + lastSeen(past / blocks, blocks, b, limit - 1));
  model public static pure helper boolean unfoldLastSeen(\bigint past, \bigint blocks, \bigint b, \bigint limit);

  // Of all histories of limit + 1 blocks, ends marks with 1 those that end in b. For each of those, waits holds how
  // many steps earlier b was last seen. Both are 0 for the others.
  public normal_behavior
    ensures \result == (0 <= b < blocks && limit >= 0
        && (\forall \bigint j; 0 <= j < power(blocks, limit + 1); at(ends, j) == (j % blocks == b ? 1 : 0)
        && at(waits, j) == (j % blocks == b ? lastSeen(j / blocks, blocks, b, limit) : 0)));
  model public static pure helper heap_free boolean areWaits(
      \bigint waits, \bigint ends, \bigint blocks, \bigint b, \bigint limit);
  @*/
}
