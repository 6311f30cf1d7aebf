package proofs.lemmas;

/** Single steps of nonlinear arithmetic, which the solver finds only when they stand alone. */
public final class Arithmetic {
  private Arithmetic() {}

  /*@
  // A positive factor keeps order.
  public normal_behavior
    requires factor > 0;
    ensures a < b <==> factor * a < factor * b;
    ensures a == b <==> factor * a == factor * b;
  model public static pure boolean scalingKeepsOrder(\real factor, \real a, \real b) {
    return true;
  }

  // Dividing one side by a positive number is multiplying the other.
  public normal_behavior
    requires divisor > 0;
    ensures a / divisor < b <==> a < b * divisor;
    ensures a / divisor == b <==> a == b * divisor;
  model public static pure boolean divisionKeepsOrder(\real a, \real divisor, \real b) {
    \real quotient = a / divisor;
    assert quotient * divisor == a;
    scalingKeepsOrder(divisor, quotient, b);
    return true;
  }

  // A multiple of a running sum grows by the same multiple of each term.
  public normal_behavior
    requires after == before + term;
    ensures factor * after == factor * before + factor * term;
  model public static pure boolean distribute(\real factor, \real before, \real term, \real after) {
    return true;
  }

  // A product of three factors, with a name for either pair.
  public normal_behavior
    requires firstTwo == a * b && lastTwo == b * c;
    ensures firstTwo * c == a * lastTwo;
  model public static pure boolean regroup(\real a, \real b, \real c, \real firstTwo, \real lastTwo) {
    return true;
  }

  // Equal numbers have equal multiples.
  public normal_behavior
    requires name == value;
    ensures factor * name == factor * value;
  model public static pure boolean sameFactor(\real factor, \real name, \real value) {
    return true;
  }

  // The quotient of two positive numbers.
  public normal_behavior
    requires a > 0 && b > 0;
    ensures \result > 0 && \result * b == a;
  model public static pure \real positiveRatio(\real a, \real b) {
    return a / b;
  }

  // Place j of row i lies inside the table, and division recovers both.
  public normal_behavior
    requires 0 <= i < rows && 0 <= j < columns && index == i * columns + j;
    ensures 0 <= index < columns * rows && index / columns == i && index % columns == j;
  model public static pure boolean cellHasIndex(\bigint i, \bigint j, \bigint rows, \bigint columns, \bigint index) {
    assert (rows - 1 - i) * columns >= 0;
    indexHasCell(index, rows, columns);
    \bigint row = index / columns;
    if (row < i) { assert (i - row - 1) * columns >= 0; }
    if (row > i) { assert (row - i - 1) * columns >= 0; }
    return true;
  }

  // Every index inside the table has a row and a place in it.
  public normal_behavior
    requires columns >= 1 && 0 <= index < columns * rows;
    ensures 0 <= index / columns < rows && 0 <= index % columns < columns;
    ensures index == index / columns * columns + index % columns;
  model public static pure boolean indexHasCell(\bigint index, \bigint rows, \bigint columns) {
    return true;
  }

  // A running sum of quotients, multiplied back by the divisor.
  public normal_behavior
    requires divisor > 0 && after == before + term / divisor;
    ensures divisor * after == divisor * before + term;
  model public static pure boolean clearDivisor(\real divisor, \real before, \real term, \real after) {
    \real quotient = term / divisor;
    assert divisor * quotient == term;
    distribute(divisor, before, quotient, after);
    return true;
  }

  // Dividing both sides by a positive number keeps order.
  public normal_behavior
    requires divisor > 0;
    ensures a < b <==> a / divisor < b / divisor;
    ensures a == b <==> a / divisor == b / divisor;
  model public static pure boolean commonDivisorKeepsOrder(\real a, \real b, \real divisor) {
    \real quotient = b / divisor;
    assert quotient * divisor == b;
    divisionKeepsOrder(a, divisor, quotient);
    return true;
  }

  // Equal factors have equal products.
  public normal_behavior
    requires a == c && b == d;
    ensures a * b == c * d;
  model public static pure boolean equalFactors(\real a, \real b, \real c, \real d) {
    return true;
  }

  // A real factor that is not negative keeps an inequality.
  public normal_behavior
    requires factor >= 0 && small <= large;
    ensures factor * small <= factor * large;
  model public static pure boolean productKeepsOrder(\real factor, \real small, \real large) {
    return true;
  }

  // Quotients with one divisor add.
  public normal_behavior
    requires scale > 0 && whole == a + b;
    ensures whole / scale == a / scale + b / scale;
  model public static pure boolean quotientsAdd(\real whole, \real a, \real b, \real scale) {
    \real before = a / scale;
    \real after = before + b / scale;
    clearDivisor(scale, before, b, after);
    divisionKeepsOrder(a, scale, before); divisionKeepsOrder(whole, scale, after);
    return true;
  }

  // The distributive law in integers. The solver does not get it from the law in reals.
  public normal_behavior
    requires after == before + more;
    ensures after * factor == before * factor + more * factor;
  model public static pure boolean productOfSum(\bigint before, \bigint more, \bigint after, \bigint factor) {
    return true;
  }

  // The same for a whole number of times a real.
  public normal_behavior
    requires after == before + more;
    ensures after * factor == before * factor + more * factor;
  model public static pure boolean multipleOfSum(\bigint before, \bigint more, \bigint after, \real factor) {
    distribute(factor, before, more, after);
    return true;
  }
  @*/
}
