package proofs.lemmas;

/*@
model import static spec.Sums.*;
@*/

/** Facts about powers and their reciprocals, the widths. */
public final class Powers {
  private Powers() {}

  /*@
  public normal_behavior
    requires base >= 1 && exponent >= 0;
    ensures power(base, exponent) >= 1;
  model public static pure boolean powerIsPositive(\bigint base, \bigint exponent) {
    unfoldPower(base, 0);
    maintaining 0 <= i <= exponent && power(base, i) >= 1;
    decreases exponent - i;
    for (\bigint i = 0; i < exponent; i = i + 1) unfoldPower(base, i + 1);
    return true;
  }

  public normal_behavior
    requires base >= 1 && 0 <= small <= large;
    ensures 1 <= power(base, small) <= power(base, large);
  model public static pure boolean powerGrows(\bigint base, \bigint small, \bigint large) {
    powerIsPositive(base, small);
    maintaining small <= i <= large && power(base, small) <= power(base, i);
    decreases large - i;
    for (\bigint i = small; i < large; i = i + 1) unfoldPower(base, i + 1);
    return true;
  }

  public normal_behavior
    requires a >= 0 && b >= 0;
    ensures power(base, a + b) == power(base, a) * power(base, b);
  model public static pure boolean powerOfSum(\bigint base, \bigint a, \bigint b) {
    unfoldPower(base, 0);
    maintaining 0 <= i <= b && power(base, a + i) == power(base, a) * power(base, i);
    decreases b - i;
    for (\bigint i = 0; i < b; i = i + 1) { unfoldPower(base, a + i + 1); unfoldPower(base, i + 1); }
    return true;
  }

  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures width(radix, length) > 0;
  model public static pure boolean widthIsPositive(\bigint radix, \bigint length) {
    unfoldWidth(radix, 0);
    maintaining 0 <= i <= length && width(radix, i) > 0;
    decreases length - i;
    for (\bigint i = 0; i < length; i = i + 1) unfoldWidth(radix, i + 1);
    return true;
  }

  public normal_behavior
    requires radix >= 1 && 0 <= shallow <= deep;
    ensures width(radix, shallow) == power(radix, deep - shallow) * width(radix, deep);
  model public static pure boolean widthInUnits(\bigint radix, \bigint shallow, \bigint deep) {
    unfoldPower(radix, 0);
    maintaining shallow <= i <= deep;
    maintaining width(radix, shallow) == power(radix, i - shallow) * width(radix, i);
    decreases deep - i;
    for (\bigint i = shallow; i < deep; i = i + 1) {
      unfoldWidth(radix, i + 1); unfoldPower(radix, i + 1 - shallow);
    }
    return true;
  }
  @*/
}
