package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.EnclosureSteps.*;
model import static proofs.lemmas.LogSumSteps.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Ratios.*;
model import static proofs.lemmas.SeriesBounds.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static spec.Amounts.*;
model import static spec.Logarithm.*;
model import static spec.OddSeries.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The rounding errors with which Java computes one logarithm. */
public final class SeriesSteps {
  private SeriesSteps() {}

  /*@
  // The integer `floor` is factor times x, rounded down.
  public normal_behavior
    ensures \result == (floor <= multiple(factor, x) && multiple(factor, x) < floor + 1);
  model public static pure helper boolean isFloorOfMultiple(\bigint floor, \bigint factor, \real x) {
    return floor <= multiple(factor, x) && multiple(factor, x) < floor + 1;
  }

  // For a ratio x, that is the floor of one division.
  public normal_behavior
    requires bottom > 0;
    ensures isFloorOfMultiple(floor, factor, ratio(top, bottom)) <==> isFloor(floor, factor * top, bottom);
  model public static pure boolean floorOfMultiple(\bigint floor, \bigint factor, \bigint top, \bigint bottom) {
    factorJoinsTop(factor, top, bottom, factor * top); unfoldMultiple(factor, ratio(top, bottom));
    return true;
  }

  // For b <= a <= 3 b, the ratio z of the difference to the sum is at most 1/2, and a / b is (1 + z) / (1 - z).
  public normal_behavior
    requires 0 < b <= a <= 3 * b;
    ensures \result == ratio(a - b, a + b) && 0 <= \result && 2 * \result <= 1
        && ln(1 + \result) - ln(1 - \result) == ln(a) - ln(b);
  model public static pure \real seriesArgument(\bigint a, \bigint b) {
    \real z = ratio(a - b, a + b);
    ratioClears(a - b, a + b); ratioCompares(a - b, a + b, 0); ratioCompares(a - b, a + b, (\real) 1 / 2);
    lnOfFactors(2 * a, a + b, 1 + z); lnOfFactors(2 * b, a + b, 1 - z); lnOfFactors(2 * a, 2, a);
        lnOfFactors(2 * b, 2, b);
    return z;
  }

  // The first power, rounded down.
  public normal_behavior
    requires unit > 0 && z >= 0 && isFloorOfMultiple(first, unit, z);
    ensures first >= 0;
    ensures encloses(first, first + 2, unit, realPower(z, 1)) && encloses(0, 0, unit, oddSeries(z, 0));
  model public static pure boolean firstPowerIsNear(\bigint first, \bigint unit, \real z) {
    firstPowers(z); unfoldMultiple(unit, z); unfoldEncloses(first, first + 2, unit, z);
    unfoldOddSeries(z, 0); zeroIsEnclosed(unit); productKeepsOrder(unit, 0, z);
    return true;
  }

  // The second power of a real.
  public normal_behavior
    ensures realPower(z, 2) == z * z;
  model public static pure boolean secondPower(\real z) {
    firstPowers(z); unfoldRealPower(z, 2); sameFactor(z, realPower(z, 1), z);
    return true;
  }

  // The second power of an integer.
  public normal_behavior
    ensures power(x, 2) == x * x;
  model public static pure boolean squareIsProduct(\bigint x) {
    unfoldPower(x, 0); unfoldPower(x, 1); unfoldPower(x, 2);
    return true;
  }

  // The square of z is at most 1/4.
  public normal_behavior
    requires bottom > 0 && z == ratio(top, bottom) && 0 <= z && 2 * z <= 1;
    requires topSquared == power(top, 2) && bottomSquared == power(bottom, 2);
    ensures bottomSquared > 0 && ratio(topSquared, bottomSquared) == realPower(z, 2);
    ensures 0 <= realPower(z, 2) && 4 * realPower(z, 2) <= 1;
  model public static pure boolean squareIsSmall(
      \bigint top, \bigint bottom, \bigint topSquared, \bigint bottomSquared, \real z) {
    squareIsProduct(top); squareIsProduct(bottom); secondPower(z);
    ratiosMultiply(top, bottom, top, bottom, topSquared, bottomSquared); scalingKeepsOrder(bottom, 0, bottom);
    equalFactors(ratio(top, bottom), ratio(top, bottom), z, z); productsKeepOrder(z, (\real) 1 / 2, z, (\real) 1 / 2);
    return true;
  }

  // Multiplying by that square shrinks the old error by more than rounding adds.
  public normal_behavior
    requires 0 < known && known <= exact && exact <= known + 2 && 0 <= square && 4 * square <= 1;
    requires next <= known * square && known * square < next + 1;
    ensures next <= square * exact && square * exact <= next + 2 && -1 < next && next < known;
  model public static pure boolean errorStaysSmall(\real known, \real exact, \real square, \real next) {
    productKeepsOrder(square, known, exact); productKeepsOrder(square, exact, known + 2);
    productKeepsOrder(known, 4 * square, 1); productKeepsOrder(known, 0, square);
    return true;
  }

  // So every power is at most 2 units short, and the powers fall.
  public normal_behavior
    requires known > 0 && m >= 0 && square == realPower(z, 2) && 0 <= square && 4 * square <= 1;
    requires encloses(known, known + 2, unit, realPower(z, m)) && isFloorOfMultiple(next, known, square);
    ensures encloses(next, next + 2, unit, realPower(z, m + 2)) && 0 <= next < known;
  model public static pure boolean nextPowerIsNear(
      \bigint known, \bigint next, \real square, \bigint unit, \real z, \bigint m) {
    unfoldEncloses(known, known + 2, unit, realPower(z, m)); unfoldMultiple(known, square); secondPower(z);
    errorStaysSmall(known, unit * realPower(z, m), square, next);
    powerTwoHigher(z, m); sameFactor(realPower(z, m), square, z * z);
    sameFactor(unit, realPower(z, m + 2), square * realPower(z, m));
    unfoldEncloses(next, next + 2, unit, realPower(z, m + 2));
    return true;
  }

  // A term is at most 3 units short.
  public normal_behavior
    requires odd >= 1 && encloses(known, known + 2, unit, x) && isFloor(term, known, odd);
    ensures encloses(term, term + 3, unit, ratio(x, odd));
  model public static pure boolean termIsNear(\bigint known, \bigint term, \bigint odd, \bigint unit, \real x) {
    unfoldEncloses(known, known + 2, unit, x); floorInProducts(term, known, odd);
    ratioIsEnclosed(term, term + 3, unit, x, odd);
    return true;
  }

  // So n terms are at most 3 n short.
  public normal_behavior
    requires n >= 0 && encloses(known, known + 2, unit, realPower(z, 2 * n + 1)) && isFloor(term, known, 2 * n + 1);
    requires encloses(total, total + 3 * n, unit, oddSeries(z, n));
    ensures encloses(total + term, total + term + 3 * n + 3, unit, oddSeries(z, n + 1));
  model public static pure boolean nextSumIsNear(
      \bigint known, \bigint term, \bigint total, \bigint unit, \real z, \bigint n) {
    termIsNear(known, term, 2 * n + 1, unit, realPower(z, 2 * n + 1)); unfoldOddSeries(z, n + 1);
    boundsAdd(total, total + 3 * n, term, term + 3, unit, oddSeries(z, n), ratio(realPower(z, 2 * n + 1), 2 * n
        + 1), oddSeries(z, n + 1));
    return true;
  }

  // Once a power rounds to zero, the sum encloses the logarithm.
  public normal_behavior
    requires 0 <= z && 2 * z <= 1 && n >= 0 && x == ln(1 + z) - ln(1 - z);
    requires encloses(0, 2, unit, realPower(z, 2 * n + 1)) && encloses(total, total + 3 * n, unit, oddSeries(z, n));
    ensures encloses(2 * total - 1, 2 * total + 6 * n + 7, unit, x);
  model public static pure boolean sumEnclosesLogarithm(\bigint total, \bigint unit, \real z, \bigint n, \real x) {
    unfoldEncloses(0, 2, unit, realPower(z, 2 * n + 1)); unfoldEncloses(total, total + 3 * n, unit, oddSeries(z, n));
    seriesIsNear(z, n, unit); distribute(unit, 2 * oddSeries(z, n), seriesGap(z, n), x);
    unfoldEncloses(2 * total - 1, 2 * total + 6 * n + 7, unit, x);
    return true;
  }

  // Multiplying two powers of 2 adds their exponents.
  public normal_behavior
    requires a >= 1 && b >= 1 && ln(a) == logTerm(i, 2) && ln(b) == logTerm(j, 2);
    ensures a * b >= 1 && ln(a * b) == logTerm(i + j, 2) && (b >= 2 ==> a * b >= 2 * a);
  model public static pure boolean exponentsAdd(\bigint a, \bigint b, \bigint i, \bigint j) {
    lnOfFactors(a * b, a, b); coefficientsAdd(i, j, 2); scaleKeepsOrder(1, b, a); scaleKeepsOrder(2, b, a);
    return true;
  }

  // Rounding a number down to at least the unit lowers its logarithm by at most one unit.
  public normal_behavior
    requires bottom > 0 && 0 < unit <= floor && isFloor(floor, top, bottom);
    ensures top > 0 && encloses(0, 1, unit, ln(top) - ln(bottom) - ln(floor));
  model public static pure boolean roundingLosesLittle(\bigint floor, \bigint top, \bigint bottom, \bigint unit) {
    \real exact = ratio(top, bottom);
    ratioClears(top, bottom); lnOfFactors(top, bottom, exact); smallRiseIsEnclosed(floor, exact, unit);
    return true;
  }

  // The same, for a real number within 1 of its floor.
  public normal_behavior
    requires 0 < unit && unit <= floor && floor <= exact && exact < floor + 1;
    ensures encloses(0, 1, unit, ln(exact) - ln(floor));
  model public static pure boolean smallRiseIsEnclosed(\real floor, \real exact, \bigint unit) {
    \real rise = ln(exact) - ln(floor);
    lnKeepsOrder(floor, exact); lnRisesAtMost(floor, exact); ratioCompares(exact - floor, floor, rise);
    productKeepsOrder(unit, 0, rise); productKeepsOrder(rise, unit, floor); unfoldEncloses(0, 1, unit, rise);
    return true;
  }

  // Reading more digits of a / b raises what was read, but does not double it.
  public normal_behavior
    requires b > 0 && head >= 1 && stride >= 1 && isFloor(head, scaled, b) && isFloor(next, scaled * stride, b);
    ensures 0 < head * stride <= next <= 3 * (head * stride) && ln(head * stride) == ln(head) + ln(stride);
  model public static pure boolean finerHeadIsNear(
      \bigint head, \bigint next, \bigint scaled, \bigint b, \bigint stride) {
    factorJoinsTop(stride, scaled, b, scaled * stride); lnOfFactors(head * stride, head, stride);
    productKeepsOrder(stride, head, ratio(scaled, b)); productKeepsOrder(stride, ratio(scaled, b), 3 * head);
    return true;
  }

  // The unit of those digits grows with them.
  public normal_behavior
    requires 1 <= fine <= head && stride >= 2 && a > 0 && scaled > 0 && ln(scaled) == ln(a) + ln(fine);
    ensures fine < fine * stride <= head * stride && ln(fine * stride) == ln(fine) + ln(stride);
    ensures scaled * stride > 0 && ln(scaled * stride) == ln(a) + ln(fine * stride);
  model public static pure boolean finerUnit(\bigint head, \bigint fine, \bigint scaled, \bigint a, \bigint stride) {
    scaleKeepsOrder(fine, head, stride); scaleKeepsOrder(2, stride, fine);
    lnOfFactors(fine * stride, fine, stride); lnOfFactors(scaled * stride, scaled, stride);
    return true;
  }

  // Cutting a product down moves its term, but for an error of one unit for each time that it counts.
  public normal_behavior
    requires 0 < unit <= cut && isFloor(cut, product, unit);
    ensures encloses(worth < 0 ? worth : -worth, worth < 0 ? -worth
        : worth, unit, logTerm(worth, product) - logTerm(worth, unit) - logTerm(worth, cut));
  model public static pure boolean cutTermIsNear(\bigint worth, \bigint product, \bigint cut, \bigint unit) {
    \real lost = ln(product) - ln(unit) - ln(cut);
    roundingLosesLittle(cut, product, unit, unit);
    boundsMultiply(0, 1, unit, lost, worth, worth < 0 ? worth : -worth, worth < 0 ? -worth : worth);
    unfoldLogTerm(worth, product); unfoldLogTerm(worth, unit); unfoldLogTerm(worth, cut);
    return true;
  }

  // Where logarithms add, so do their multiples.
  public normal_behavior
    requires ln(product) == ln(a) + ln(b);
    ensures logTerm(coefficient, product) == logTerm(coefficient, a) + logTerm(coefficient, b);
  model public static pure boolean termsAdd(\bigint coefficient, \bigint a, \bigint b, \bigint product) {
    unfoldLogTerm(coefficient, product); unfoldLogTerm(coefficient, a); unfoldLogTerm(coefficient, b);
    distribute(coefficient, ln(a), ln(b), ln(product));
    return true;
  }

  // At first every product is 1, and nothing is taken or dropped.
  public normal_behavior
    requires m >= 0 && unit > 0;
    ensures (\forall \bigint k; 0 <= k < m; at(\result, k) == 1);
    ensures encloses(0, 0, unit, logSum(c, a, 0) + logTerm(0, at(a, 0)) - logSum(worths, \result, m) - logTerm(0,
        unit));
  model public static pure \bigint firstProducts(\bigint c, \bigint a, \bigint worths, \bigint m, \bigint unit) {
    \bigint ones = repeated(1, m);
    idleTermsVanish(worths, ones, 0, m); unfoldLogSum(c, a, 0); zeroIsEnclosed(unit);
    plainTerms(0, at(a, 0)); plainTerms(0, unit);
    return ones;
  }

  // An argument joins the product in a slot, which may then be cut. The products' terms, and `dropped` logarithms of
  // the unit, stand for the terms taken so far, up to `slack` units.
  public normal_behavior
    requires 0 <= slot < m && product > 0 && ln(product) == ln(at(products, slot)) + ln(a) && unit > 0;
    requires isCut ? unit <= kept && isFloor(kept, product, unit) : kept == product;
    requires encloses(-slack, slack, unit, before + logTerm(taken, a) - logSum(worths, products, m)
        - logTerm(dropped, unit));
    ensures kept > 0 && at(\result, slot) == kept && (\forall \bigint k; k != slot; at(\result, k) == at(products, k));
    ensures !isCut ==> encloses(-slack, slack, unit, before + logTerm(taken + at(worths, slot), a)
        - logSum(worths, \result, m) - logTerm(dropped, unit));
    ensures isCut ==> encloses(-slack - magnitude(at(worths, slot)), slack + magnitude(at(worths, slot)), unit, before
        + logTerm(taken + at(worths, slot), a) - logSum(worths, \result, m) - logTerm(dropped
        + at(worths, slot), unit));
  model public static pure \bigint argumentJoinsProduct(
      \bigint worths, \bigint products, \bigint m, \bigint slot, \bigint a, \bigint product, \bigint kept,
      \bigint unit, \real before, \bigint taken, \bigint dropped, \bigint slack, boolean isCut) {
    \bigint worth = at(worths, slot);
    \bigint next = put(products, slot, kept);
    oneTermDiffers(worths, products, worths, next, m, slot); termsAdd(worth, at(products, slot), a, product);
    coefficientsAdd(taken, worth, a); coefficientsAdd(dropped, worth, unit);
    if (isCut) {
      \real earlier = before + logTerm(taken, a) - logSum(worths, products, m) - logTerm(dropped, unit);
      \real lost = logTerm(worth, product) - logTerm(worth, unit) - logTerm(worth, kept);
      cutTermIsNear(worth, product, kept, unit);
      boundsAdd(-slack, slack, -magnitude(worth), magnitude(worth), unit, earlier, lost, earlier + lost);
    }
    return next;
  }

  // The number without its sign.
  public normal_behavior
    ensures \result == (x < 0 ? -x : x);
  model public static pure \bigint magnitude(\bigint x) {
    return x < 0 ? -x : x;
  }
  @*/
}
