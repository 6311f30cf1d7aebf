package proofs.entropy;

/*@
model import static proofs.lemmas.Logarithms.*;
model import static spec.Logarithm.*;
@*/

/** ln x is at most x − 1, with equality only at 1. */
public final class ItInequality {
  private ItInequality() {}

  /*@
  public normal_behavior
    requires x > 0;
    ensures ln(x) <= x - 1;
    ensures ln(x) == x - 1 <==> x == 1;
  model public static pure boolean theorem(\real x) {
    if (x == 1) lnOfOne();
    else lnStrictlyBelowTangent(x);
    return true;
  }

  public normal_behavior
    ensures ln(2) < 1;
  model public static pure boolean instanceOfTheorem() {
    theorem(2);
    return true;
  }
  @*/
}
