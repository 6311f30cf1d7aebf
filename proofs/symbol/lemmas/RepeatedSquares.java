package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Powers.*;
model import static spec.Sums.*;
@*/

/** The squares radix, radix², radix⁴ and so on, by which Shannon's lengths are found. */
public final class RepeatedSquares {
  private RepeatedSquares() {}

  /*@
  // The first square is the radix itself.
  public normal_behavior
    ensures power(2, 0) == 1 && power(radix, 1) == radix;
  model public static pure boolean firstSquareIsRadix(\bigint radix) {
    unfoldPower(2, 0); unfoldPower(radix, 0); unfoldPower(radix, 1);
    return true;
  }

  // Squaring doubles the exponent.
  public normal_behavior
    requires rung >= 0;
    ensures power(2, rung + 1) == 2 * power(2, rung);
    ensures power(radix, power(2, rung + 1)) == power(radix, power(2, rung)) * power(radix, power(2, rung));
  model public static pure boolean squaringDoublesExponent(\bigint radix, \bigint rung) {
    unfoldPower(2, rung + 1); powerIsPositive(2, rung);
    powerOfSum(radix, power(2, rung), power(2, rung));
    return true;
  }

  // Of two powers of one radix the smaller has the smaller exponent.
  public normal_behavior
    requires radix >= 1 && a >= 0 && b >= 0 && power(radix, a) < power(radix, b);
    ensures a < b;
  model public static pure boolean smallerPowerHasSmallerExponent(\bigint radix, \bigint a, \bigint b) {
    if (a >= b) powerGrows(radix, b, a);
    return true;
  }

  // At the top rung nothing has been multiplied in yet, and the weight can only raise the square.
  public normal_behavior
    requires weight >= 1 && radix >= 1 && top >= 0;
    ensures power(2, top) >= 1 && weight == weight * power(radix, 0);
    ensures weight * power(radix, power(2, top)) >= power(radix, power(2, top));
  model public static pure boolean weightRaisesSquare(\bigint weight, \bigint radix, \bigint top) {
    unfoldPower(radix, 0); powerIsPositive(2, top); powerIsPositive(radix, power(2, top));
    return true;
  }

  // One rung down the step is half as long, and taking it multiplies by that rung's square.
  public normal_behavior
    requires rung > 0 && exponent >= 0 && scaled == weight * power(radix, exponent);
    requires square == power(radix, power(2, rung - 1));
    ensures power(2, rung - 1) >= 1 && power(2, rung) == 2 * power(2, rung - 1);
    ensures scaled * square == weight * power(radix, exponent + power(2, rung - 1));
  model public static pure boolean stepHalves(
      \bigint weight, \bigint radix, \bigint exponent, \bigint rung, \bigint scaled, \bigint square) {
    unfoldPower(2, rung); powerIsPositive(2, rung - 1);
    powerOfSum(radix, exponent, power(2, rung - 1));
    return true;
  }
  @*/
}
