package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
@*/

/** The extension of a code to blocks of symbols. */
public final class BlockExtensions {
  private BlockExtensions() {}

  /*@
  // blocks[0], ..., blocks[size-1] are different messages of r symbols out of n.
  public normal_behavior
    ensures \result == ((\forall \bigint k; 0 <= k < size; isMessage(at(blocks, k), r, n))
        && (\forall \bigint i, j; 0 <= i < size && 0 <= j < size && i != j;
            !sameMessage(at(blocks, i), r, at(blocks, j), r)));
  model public static pure helper heap_free boolean areDifferentBlocks(
      \bigint blocks, \bigint r, \bigint n, \bigint size);

  // The code (blockL, blockV) gives each block its encoding in the code (l, v).
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < size; at(blockL, k) == encodedLength(l, at(blocks, k), r)
        && at(blockV, k) == encodedValue(radix, l, v, at(blocks, k), r));
  model public static pure helper heap_free boolean encodesBlocks(
      \bigint radix, \bigint l, \bigint v, \bigint blocks, \bigint r, \bigint blockL, \bigint blockV, \bigint size);
  @*/
}
