package spec;

/**
 * The sizes for which Huffman's construction and package-merge are proved in Java, where every
 * index must fit an {@code int}. No statement about mathematics uses them.
 */
public final class Limits {
  private Limits() {}

  /*@
  // A number of symbols, or of nodes.
  public normal_behavior
    ensures \result == (n <= 500000000);
  model public static pure helper heap_free boolean countFits(\bigint n);

  public normal_behavior
    ensures \result == (2 <= radix && radix <= 1000000000);
  model public static pure helper heap_free boolean radixFits(\bigint radix);
  @*/
}
