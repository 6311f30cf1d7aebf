package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
@*/

/** What the encoder writes and the sequential decoder reads: the digits d[0], ..., d[size-1]. */
public final class SequentialCoding {
  private SequentialCoding() {}

  /*@
  // The digits are the codewords of the message m, one after another.
  public normal_behavior
    ensures \result == (isMessage(d, size, radix) && size == encodedLength(l, m, count)
        && numeral(radix, d, 0, size) == encodedValue(radix, l, v, m, count));
  model public static pure helper heap_free boolean isEncoding(
      \bigint radix, \bigint l, \bigint v, \bigint m, \bigint count, \bigint d, \bigint size);

  // No codeword starts the digits from d[start] on.
  public normal_behavior
    ensures \result == (\forall \bigint s; 0 <= s < n && start + at(l, s) <= size;
        at(v, s) != numeral(radix, d, start, start + at(l, s)));
  model public static pure helper heap_free boolean noCodewordAt(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint d, \bigint start, \bigint size);

  // The digits start with the encoding of the message m, and no further codeword follows it.
  public normal_behavior
    ensures \result == (isMessage(m, count, n) && encodedLength(l, m, count) <= size
        && encodedValue(radix, l, v, m, count) == numeral(radix, d, 0, encodedLength(l, m, count))
        && noCodewordAt(radix, l, v, n, d, encodedLength(l, m, count), size));
  model public static pure helper heap_free boolean isDecoding(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint m, \bigint count, \bigint d, \bigint size);

  // order[0], ..., order[n-1] are symbols whose codewords rise by length and then by value.
  public normal_behavior
    ensures \result == (\forall \bigint j, k; 0 <= j < k < n; at(l, at(order, j)) < at(l, at(order, k))
        || at(l, at(order, j)) == at(l, at(order, k)) && at(v, at(order, j)) < at(v, at(order, k)));
  model public static pure helper heap_free boolean isSearchOrder(\bigint l, \bigint v, \bigint order, \bigint n);
  @*/
}
