package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Ratios.*;
model import static spec.Amounts.*;
@*/

/** What becomes of bounds on a real number when it is added to, multiplied or divided. */
public final class EnclosureSteps {
  private EnclosureSteps() {}

  /*@
  // Zero is known exactly.
  public normal_behavior
    requires unit > 0;
    ensures encloses(0, 0, unit, 0);
  model public static pure boolean zeroIsEnclosed(\bigint unit) {
    unfoldEncloses(0, 0, unit, 0);
    return true;
  }

  // Bounds add.
  public normal_behavior
    requires encloses(lowX, highX, unit, x) && encloses(lowY, highY, unit, y) && both == x + y;
    ensures encloses(lowX + lowY, highX + highY, unit, both);
  model public static pure boolean boundsAdd(
      \bigint lowX, \bigint highX, \bigint lowY, \bigint highY, \bigint unit, \real x, \real y, \real both) {
    unfoldEncloses(lowX, highX, unit, x); unfoldEncloses(lowY, highY, unit, y);
    distribute(unit, x, y, both); unfoldEncloses(lowX + lowY, highX + highY, unit, both);
    return true;
  }

  // A multiple of a number lies between the multiples of its bounds.
  public normal_behavior
    requires low <= t && t <= high;
    requires newLow <= factor * low && newLow <= factor * high && factor * low <= newHigh && factor * high <= newHigh;
    ensures newLow <= factor * t && factor * t <= newHigh;
  model public static pure boolean multipleLiesBetween(
      \real factor, \real low, \real t, \real high, \real newLow, \real newHigh) {
    if (factor >= 0) {
      productKeepsOrder(factor, low, t); productKeepsOrder(factor, t, high);
    } else {
      productKeepsOrder(-factor, low, t); productKeepsOrder(-factor, t, high);
    }
    return true;
  }

  // So bounds multiply.
  public normal_behavior
    requires encloses(low, high, unit, x);
    requires newLow <= factor * low && newLow <= factor * high && factor * low <= newHigh && factor * high <= newHigh;
    ensures encloses(newLow, newHigh, unit, factor * x);
  model public static pure boolean boundsMultiply(
      \bigint low, \bigint high, \bigint unit, \real x, \bigint factor, \bigint newLow, \bigint newHigh) {
    unfoldEncloses(low, high, unit, x); multipleLiesBetween(factor, low, unit * x, high, newLow, newHigh);
    unfoldEncloses(newLow, newHigh, unit, factor * x);
    return true;
  }

  // The new bounds allow for the multiple of either bound on a term.
  public normal_behavior
    ensures \result == (newLow - low <= factor * termLow && newLow - low <= factor * termHigh
        && factor * termLow <= newHigh - high && factor * termHigh <= newHigh - high);
  model public static pure boolean allowsMultiple(
      \bigint low, \bigint high, \bigint factor, \bigint termLow, \bigint termHigh, \bigint newLow, \bigint newHigh) {
    return newLow - low <= factor * termLow && newLow - low <= factor * termHigh && factor * termLow <= newHigh - high
        && factor * termHigh <= newHigh - high;
  }

  // Then they hold the sum of the number and that multiple.
  public normal_behavior
    requires allowsMultiple(low, high, factor, termLow, termHigh, newLow, newHigh);
    requires encloses(low, high, unit, x) && encloses(termLow, termHigh, unit, y);
    ensures \result && encloses(newLow, newHigh, unit, x + multiple(factor, y));
  model public static pure boolean multipleIsAdded(
      \bigint low, \bigint high, \bigint factor, \bigint termLow, \bigint termHigh, \bigint newLow, \bigint newHigh,
      \bigint unit, \real x, \real y) {
    unfoldMultiple(factor, y); boundsMultiply(termLow, termHigh, unit, y, factor, newLow - low, newHigh - high);
    boundsAdd(low, high, newLow - low, newHigh - high, unit, x, multiple(factor, y), x + multiple(factor, y));
    return true;
  }

  // The same for all numbers within the bounds.
  public normal_behavior
    requires allowsMultiple(low, high, factor, termLow, termHigh, newLow, newHigh);
    ensures (\forall \real x, y; encloses(low, high, unit, x)
        && encloses(termLow, termHigh, unit, y); encloses(newLow, newHigh, unit, x + multiple(factor, y)));
  model public static pure boolean everyMultipleIsAdded(
      \bigint low, \bigint high, \bigint factor, \bigint termLow, \bigint termHigh, \bigint newLow, \bigint newHigh,
      \bigint unit) {
    assert (\forall \real x; encloses(low, high, unit, x); (\forall \real y; encloses(termLow, termHigh, unit, y);
        multipleIsAdded(low, high, factor, termLow, termHigh, newLow, newHigh, unit, x, y)
            == encloses(newLow, newHigh, unit, x + multiple(factor, y))
        : multiple(factor, y)) : encloses(low, high, unit, x));
    return true;
  }

  // A bound on a ratio, in products.
  public normal_behavior
    requires newUnit > 0 && y > 0 && newLow * y <= newUnit * x && newUnit * x <= newHigh * y;
    ensures encloses(newLow, newHigh, newUnit, ratio(x, y));
  model public static pure boolean ratioIsEnclosed(\bigint newLow, \bigint newHigh, \bigint newUnit, \real x, \real y) {
    ratioClears(x, y); sameFactor(newUnit, x, y * ratio(x, y));
    scalingKeepsOrder(y, newUnit * ratio(x, y), newLow); scalingKeepsOrder(y, newHigh, newUnit * ratio(x, y));
    unfoldEncloses(newLow, newHigh, newUnit, ratio(x, y));
    return true;
  }

  // If it holds at the corners, it holds between them.
  public normal_behavior
    requires low <= t && t <= high && byLow <= s && s <= byHigh && newUnit > 0;
    requires newLow * byLow <= newUnit * low && newLow * byHigh <= newUnit * low;
    requires newUnit * high <= newHigh * byLow && newUnit * high <= newHigh * byHigh;
    ensures newLow * s <= newUnit * t && newUnit * t <= newHigh * s;
  model public static pure boolean cornersBoundQuotient(
      \real low, \real high, \real t, \real byLow, \real byHigh, \real s, \real newLow, \real newHigh, \real newUnit) {
    productKeepsOrder(newUnit, low, t); productKeepsOrder(newUnit, t, high);
    productLiesBelow(newLow, byLow, s, byHigh, newUnit * low);
        productLiesBelow(-newHigh, byLow, s, byHigh, -(newUnit * high));
    return true;
  }

  // A bound on the multiples of both ends bounds every multiple between them.
  public normal_behavior
    requires low <= t && t <= high && factor * low <= bound && factor * high <= bound;
    ensures factor * t <= bound;
  model public static pure boolean productLiesBelow(\real factor, \real low, \real t, \real high, \real bound) {
    if (factor >= 0) productKeepsOrder(factor, t, high);
    else productKeepsOrder(-factor, low, t);
    return true;
  }

  // The bounds of a quotient clear all four corners of the bounds on its top and bottom.
  public normal_behavior
    ensures \result == (byLow > 0 && newUnit > 0 && newLow <= ratio(newUnit * low, byLow)
        && newLow <= ratio(newUnit * low, byHigh) && -newHigh <= ratio(-(newUnit * high), byLow)
        && -newHigh <= ratio(-(newUnit * high), byHigh));
  model public static pure boolean clearsCorners(
      \bigint low, \bigint high, \bigint byLow, \bigint byHigh, \bigint newLow, \bigint newHigh, \bigint newUnit) {
    return byLow > 0 && newUnit > 0 && newLow <= ratio(newUnit * low, byLow) && newLow <= ratio(newUnit * low, byHigh)
        && -newHigh <= ratio(-(newUnit * high), byLow) && -newHigh <= ratio(-(newUnit * high), byHigh);
  }

  // The common unit of top and bottom drops out.
  public normal_behavior
    requires unit > 0 && newUnit > 0 && unit * y > 0;
    requires newLow * (unit * y) <= newUnit * (unit * x) && newUnit * (unit * x) <= newHigh * (unit * y);
    ensures y > 0 && encloses(newLow, newHigh, newUnit, ratio(x, y));
  model public static pure boolean unitDropsOut(
      \real unit, \real x, \real y, \bigint newLow, \bigint newHigh, \bigint newUnit) {
    scalingKeepsOrder(unit, 0, y); ratioIsEnclosed(newLow, newHigh, newUnit, unit * x, unit * y);
    ratioExpands(x, y, unit, unit * x, unit * y);
    return true;
  }

  // So bounds divide.
  public normal_behavior
    requires clearsCorners(low, high, byLow, byHigh, newLow, newHigh, newUnit);
    requires encloses(low, high, unit, x) && encloses(byLow, byHigh, unit, y);
    ensures \result && encloses(newLow, newHigh, newUnit, ratio(x, y));
  model public static pure boolean boundsDivide(
      \bigint low, \bigint high, \bigint byLow, \bigint byHigh, \bigint newLow, \bigint newHigh, \bigint newUnit,
      \bigint unit, \real x, \real y) {
    unfoldEncloses(low, high, unit, x); unfoldEncloses(byLow, byHigh, unit, y);
    ratioCompares(newUnit * low, byLow, newLow); ratioCompares(newUnit * low, byHigh, newLow);
    ratioCompares(-(newUnit * high), byLow, -newHigh); ratioCompares(-(newUnit * high), byHigh, -newHigh);
    cornersBoundQuotient(low, high, unit * x, byLow, byHigh, unit * y, newLow, newHigh, newUnit);
    unitDropsOut(unit, x, y, newLow, newHigh, newUnit);
    return true;
  }

  // The same for all numbers within the bounds.
  public normal_behavior
    requires clearsCorners(low, high, byLow, byHigh, newLow, newHigh, newUnit);
    ensures (\forall \real x, y; encloses(low, high, unit, x)
        && encloses(byLow, byHigh, unit, y); encloses(newLow, newHigh, newUnit, ratio(x, y)));
  model public static pure boolean everyQuotientIsEnclosed(
      \bigint low, \bigint high, \bigint byLow, \bigint byHigh, \bigint newLow, \bigint newHigh, \bigint newUnit,
      \bigint unit) {
    assert (\forall \real x, y; encloses(low, high, unit, x)
        && encloses(byLow, byHigh, unit, y); boundsDivide(low, high, byLow, byHigh, newLow, newHigh, newUnit, unit, x,
        y) == encloses(newLow, newHigh, newUnit, ratio(x, y))
        : encloses(low, high, unit, x), encloses(byLow, byHigh, unit, y));
    return true;
  }

  // A whole number is known exactly.
  public normal_behavior
    requires unit > 0;
    ensures encloses(unit * value, unit * value, unit, value);
  model public static pure boolean integerIsEnclosed(\bigint value, \bigint unit) {
    unfoldEncloses(unit * value, unit * value, unit, value);
    return true;
  }

  // Bounds of one sign give the sign of the number.
  public normal_behavior
    requires encloses(low, high, unit, x);
    ensures \result && (low > 0 ==> x > 0) && (high < 0 ==> x < 0);
  model public static pure boolean boundsGiveSign(\bigint low, \bigint high, \bigint unit, \real x) {
    unfoldEncloses(low, high, unit, x); scalingKeepsOrder(unit, 0, x);
    return true;
  }

  // The same for all numbers within the bounds.
  public normal_behavior
    ensures (\forall \real x; encloses(low, high, unit, x); (low > 0 ==> x > 0) && (high < 0 ==> x < 0));
  model public static pure boolean everySignIsGiven(\bigint low, \bigint high, \bigint unit) {
    assert (\forall \real x; encloses(low, high, unit, x); boundsGiveSign(low, high, unit, x) == ((low > 0 ==> x > 0)
        && (high < 0 ==> x < 0)) : encloses(low, high, unit, x));
    return true;
  }
  @*/
}
