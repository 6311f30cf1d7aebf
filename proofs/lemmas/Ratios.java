package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.DigitStrings.*;
model import static spec.Amounts.*;
@*/

/** The arithmetic of fractions, and rounding down. */
public final class Ratios {
  private Ratios() {}

  /*@
  // A ratio times its bottom is its top.
  public normal_behavior
    requires bottom != 0;
    ensures bottom * ratio(top, bottom) == top;
  model public static pure boolean ratioClears(\real top, \real bottom) {
    unfoldRatio(top, bottom);
    return true;
  }

  // No other number does that.
  public normal_behavior
    requires bottom != 0 && bottom * x == top;
    ensures ratio(top, bottom) == x;
  model public static pure boolean ratioIs(\real top, \real bottom, \real x) {
    ratioClears(top, bottom); factorCancels(bottom, x, ratio(top, bottom));
    return true;
  }

  // Equal multiples are multiples of equals.
  public normal_behavior
    requires factor != 0 && factor * a == factor * b;
    ensures a == b;
  model public static pure boolean factorCancels(\real factor, \real a, \real b) {
    scalingKeepsOrder(factor > 0 ? factor : -factor, a, b);
    return true;
  }

  // A ratio compares with a number as its top does with a multiple of it.
  public normal_behavior
    requires bottom > 0;
    ensures ratio(top, bottom) < x <==> top < bottom * x;
    ensures ratio(top, bottom) == x <==> top == bottom * x;
  model public static pure boolean ratioCompares(\real top, \real bottom, \real x) {
    ratioClears(top, bottom); scalingKeepsOrder(bottom, ratio(top, bottom), x);
    return true;
  }

  // Over one bottom, the tops add.
  public normal_behavior
    requires bottom != 0 && both == first + second;
    ensures ratio(both, bottom) == ratio(first, bottom) + ratio(second, bottom);
  model public static pure boolean topsAdd(\real first, \real second, \real both, \real bottom) {
    ratioClears(first, bottom); ratioClears(second, bottom);
    ratioIs(both, bottom, ratio(first, bottom) + ratio(second, bottom));
    return true;
  }

  // Ratios multiply top by top and bottom by bottom.
  public normal_behavior
    requires b != 0 && d != 0 && top == a * c && bottom == b * d;
    ensures bottom != 0 && ratio(top, bottom) == ratio(a, b) * ratio(c, d);
  model public static pure boolean ratiosMultiply(\real a, \real b, \real c, \real d, \real top, \real bottom) {
    ratioClears(a, b); ratioClears(c, d); productIsNotZero(b, d);
    equalFactors(b * ratio(a, b), d * ratio(c, d), a, c);
    sameFactor(ratio(a, b) * ratio(c, d), bottom, b * d);
    ratioIs(top, bottom, ratio(a, b) * ratio(c, d));
    return true;
  }

  // A factor goes into the top of a ratio.
  public normal_behavior
    requires bottom != 0 && product == factor * top;
    ensures ratio(product, bottom) == factor * ratio(top, bottom);
  model public static pure boolean factorJoinsTop(\real factor, \real top, \real bottom, \real product) {
    ratioClears(top, bottom); sameFactor(factor, top, bottom * ratio(top, bottom));
    ratioIs(product, bottom, factor * ratio(top, bottom));
    return true;
  }

  // Only a zero factor makes a zero product.
  public normal_behavior
    requires a != 0 && b != 0;
    ensures a * b != 0;
  model public static pure boolean productIsNotZero(\real a, \real b) {
    return true;
  }

  // A common factor of top and bottom changes nothing.
  public normal_behavior
    requires b != 0 && factor != 0 && top == a * factor && bottom == b * factor;
    ensures bottom != 0 && ratio(top, bottom) == ratio(a, b);
  model public static pure boolean ratioExpands(\real a, \real b, \real factor, \real top, \real bottom) {
    ratiosMultiply(a, b, factor, factor, top, bottom); ratioIs(factor, factor, 1);
    sameFactor(ratio(a, b), ratio(factor, factor), 1);
    return true;
  }

  // Any two ratios add over the product of their bottoms.
  public normal_behavior
    requires b != 0 && d != 0 && top == a * d + c * b && bottom == b * d;
    ensures bottom != 0 && ratio(top, bottom) == ratio(a, b) + ratio(c, d);
  model public static pure boolean ratiosAdd(\real a, \real b, \real c, \real d, \real top, \real bottom) {
    ratioExpands(a, b, d, a * d, bottom); ratioExpands(c, d, b, c * b, bottom);
    topsAdd(a * d, c * b, top, bottom);
    return true;
  }

  // Ratios with equal cross products are equal.
  public normal_behavior
    requires b != 0 && d != 0 && a * d == c * b;
    ensures ratio(a, b) == ratio(c, d);
  model public static pure boolean crossProductsAgree(\real a, \real b, \real c, \real d) {
    ratioExpands(a, b, d, a * d, b * d); ratioExpands(c, d, b, c * b, b * d);
    return true;
  }

  // Over one positive bottom, ratios compare as their tops do.
  public normal_behavior
    requires bottom > 0;
    ensures ratio(first, bottom) < ratio(second, bottom) <==> first < second;
    ensures ratio(first, bottom) == ratio(second, bottom) <==> first == second;
  model public static pure boolean topsCompare(\real first, \real second, \real bottom) {
    ratioClears(second, bottom); ratioCompares(first, bottom, ratio(second, bottom));
    return true;
  }

  // Over positive bottoms, they compare as their cross products do.
  public normal_behavior
    requires b > 0 && d > 0;
    ensures ratio(a, b) < ratio(c, d) <==> a * d < c * b;
    ensures ratio(a, b) == ratio(c, d) <==> a * d == c * b;
  model public static pure boolean crossProductsCompare(\real a, \real b, \real c, \real d) {
    ratioExpands(a, b, d, a * d, b * d); ratioExpands(c, d, b, c * b, b * d);
    scalingKeepsOrder(b, 0, d); topsCompare(a * d, c * b, b * d);
    return true;
  }

  // The integer `floor` is top / bottom, rounded down.
  public normal_behavior
    ensures \result == (floor <= ratio(top, bottom) && ratio(top, bottom) < floor + 1);
  model public static pure boolean isFloor(\bigint floor, \bigint top, \bigint bottom) {
    return floor <= ratio(top, bottom) && ratio(top, bottom) < floor + 1;
  }

  // The same in products.
  public normal_behavior
    requires bottom > 0;
    ensures isFloor(floor, top, bottom) <==> bottom * floor <= top && top < bottom * floor + bottom;
  model public static pure boolean floorInProducts(\bigint floor, \bigint top, \bigint bottom) {
    ratioCompares(top, bottom, floor); ratioCompares(top, bottom, floor + 1);
    return true;
  }

  // Java's division rounds down what is not negative.
  public normal_behavior
    requires top >= 0 && bottom > 0;
    ensures top / bottom >= 0 && isFloor(top / bottom, top, bottom);
  model public static pure boolean quotientIsFloor(\bigint top, \bigint bottom) {
    floorInProducts(quotient(top, bottom), top, bottom);
    return true;
  }

  // A negative number rounds down as its opposite rounds up.
  public normal_behavior
    requires bottom > 0 && isFloor(floor, -1 - top, bottom);
    ensures isFloor(-1 - floor, top, bottom);
  model public static pure boolean floorOfNegative(\bigint floor, \bigint top, \bigint bottom) {
    floorInProducts(floor, -1 - top, bottom); floorInProducts(-1 - floor, top, bottom);
    return true;
  }

  // An integer is at most the floor exactly when its multiple is at most the top.
  public normal_behavior
    requires bottom > 0 && isFloor(floor, top, bottom);
    ensures k <= floor <==> bottom * k <= top;
  model public static pure boolean floorCompares(\bigint floor, \bigint top, \bigint bottom, \bigint k) {
    ratioCompares(top, bottom, k);
    return true;
  }
  @*/
}
