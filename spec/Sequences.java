package spec;

/*@ model import java.math.BigInteger; @*/

/**
 * A {@code \bigint} names an endless sequence of integers, so no heap write disturbs a fact about
 * it and it can be quantified over. An entry may name a sequence in turn.
 */
public final class Sequences {
  private Sequences() {}

  /*@
  // Entry i of the sequence s.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint at(\bigint s, \bigint i);

  // The sequence s with entry i replaced.
  public normal_behavior
    ensures at(\result, i) == value;
    ensures (\forall \bigint k; k != i; at(\result, k) == at(s, k));
  model public static pure helper \bigint put(\bigint s, \bigint i, \bigint value);

  // A sequence that starts with what the array holds now.
  public normal_behavior
    ensures (\forall \bigint k; 0 <= k < array.length; at(\result, k) == array[k]);
  model public static pure helper \bigint snapshot(int[] array);

  public normal_behavior
    ensures (\forall \bigint k; 0 <= k < array.length; at(\result, k) == array[k]);
  model public static pure helper \bigint snapshot(long[] array);

  public normal_behavior
    requires (\forall \bigint k; 0 <= k < array.length; array[k] != null);
    ensures (\forall \bigint k; 0 <= k < array.length; at(\result, k) == array[k].value);
  model public static pure helper \bigint snapshot(BigInteger[] array);
  @*/
}
