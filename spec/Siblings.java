package spec;

/*@ model import static spec.Sequences.*; @*/

/** Codewords with one parent in the code's tree, such as 110 and 111. */
public final class Siblings {
  private Siblings() {}

  /*@
  // The words of symbols i and j have one length, and differ in the last digit and in no other.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areSiblings(
      \bigint radix, \bigint l, \bigint v, \bigint i, \bigint j);

  public normal_behavior
    requires radix >= 2;
    ensures areSiblings(radix, l, v, i, j)
        == (at(l, i) == at(l, j) && at(v, i) != at(v, j) && at(v, i) / radix == at(v, j) / radix);
  model public static pure helper boolean unfoldAreSiblings(\bigint radix, \bigint l, \bigint v, \bigint i, \bigint j);
  @*/
}
