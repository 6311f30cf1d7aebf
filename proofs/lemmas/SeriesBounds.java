package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Ratios.*;
model import static spec.Amounts.*;
model import static spec.Logarithm.*;
model import static spec.OddSeries.*;
@*/

/**
 * How near 2 (z + z^3/3 + ...) comes to ln((1 + z) / (1 - z)), from the two axioms alone. Both
 * sides start at 0, and over each of many small steps they rise by nearly the same amount.
 */
public final class SeriesBounds {
  private SeriesBounds() {}

  /*@
  // Multiplying by x and by y keeps an order.
  public normal_behavior
    requires 0 <= x && x <= y && 0 <= small && small <= large;
    ensures 0 <= x * small && x * small <= y * large;
  model public static pure boolean productsKeepOrder(\real x, \real y, \real small, \real large) {
    productKeepsOrder(x, 0, small); productKeepsOrder(x, small, large); productKeepsOrder(large, x, y);
    return true;
  }

  // One more factor keeps the rise of a power between its slopes at the two ends.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && m >= 1 && 0 <= ofX && ofX <= ofY;
    requires m * h * ofX <= y * ofY - x * ofX && y * ofY - x * ofX <= m * h * ofY;
    ensures (m + 1) * h * (x * ofX) <= y * (y * ofY) - x * (x * ofX)
        && y * (y * ofY) - x * (x * ofX) <= (m + 1) * h * (y * ofY);
  model public static pure boolean riseGrows(\real x, \real y, \real h, \real m, \real ofX, \real ofY) {
    \real rise = y * ofY - x * ofX;
    productsKeepOrder(x, y, ofX, ofY); productKeepsOrder(h, x * ofX, y * ofY);
    productKeepsOrder(x, m * h * ofX, rise); productKeepsOrder(y, rise, m * h * ofY); productKeepsOrder(rise, x, y);
    distribute(x * ofX, x, h, y);
    return true;
  }

  // The power m + 1 rises from x to x + h by at least its slope at x, and at most that at x + h.
  public normal_behavior
    ensures \result == (0 <= realPower(x, m) && realPower(x, m) <= realPower(y, m)
        && h * realPower(x, m) <= ratio(realPower(y, m + 1) - realPower(x, m + 1), m + 1)
        && ratio(realPower(y, m + 1) - realPower(x, m + 1), m + 1) <= h * realPower(y, m));
  model public static pure boolean risesBetween(\real x, \real y, \real h, \bigint m) {
    return 0 <= realPower(x, m) && realPower(x, m) <= realPower(y, m)
        && h * realPower(x, m) <= ratio(realPower(y, m + 1) - realPower(x, m + 1), m + 1)
        && ratio(realPower(y, m + 1) - realPower(x, m + 1), m + 1) <= h * realPower(y, m);
  }

  // That step, with the rise divided by the exponent.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && m >= 1 && 0 <= ofX && ofX <= ofY;
    requires nextX == x * ofX && nextY == y * ofY && lastX == x * nextX && lastY == y * nextY;
    requires h * ofX <= ratio(nextY - nextX, m) && ratio(nextY - nextX, m) <= h * ofY;
    ensures 0 <= nextX && nextX <= nextY && h * nextX <= ratio(lastY - lastX, m + 1)
        && ratio(lastY - lastX, m + 1) <= h * nextY;
  model public static pure boolean meanRiseGrows(
      \real x, \real y, \real h, \real m, \real ofX, \real ofY, \real nextX, \real nextY, \real lastX, \real lastY) {
    ratioCompares(nextY - nextX, m, h * ofX); ratioCompares(nextY - nextX, m, h * ofY);
    productsKeepOrder(x, y, ofX, ofY); riseGrows(x, y, h, m, ofX, ofY);
    sameFactor(x, nextX, x * ofX); sameFactor(y, nextY, y * ofY);
    sameFactor((m + 1) * h, nextX, x * ofX); sameFactor((m + 1) * h, nextY, y * ofY);
    ratioCompares(lastY - lastX, m + 1, h * nextX); ratioCompares(lastY - lastX, m + 1, h * nextY);
    return true;
  }

  // It passes from each power to the next.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && m >= 0 && risesBetween(x, y, h, m);
    ensures risesBetween(x, y, h, m + 1);
  model public static pure boolean nextPowerRises(\real x, \real y, \real h, \bigint m) {
    unfoldRealPower(x, m + 1); unfoldRealPower(y, m + 1); unfoldRealPower(x, m + 2); unfoldRealPower(y, m + 2);
    meanRiseGrows(x, y, h, m + 1, realPower(x, m), realPower(y, m), realPower(x, m + 1), realPower(y, m
        + 1), realPower(x, m + 2), realPower(y, m + 2));
    return true;
  }

  // The two lowest powers.
  public normal_behavior
    ensures realPower(x, 0) == 1 && realPower(x, 1) == x;
  model public static pure boolean firstPowers(\real x) {
    unfoldRealPower(x, 0); unfoldRealPower(x, 1); sameFactor(x, realPower(x, 0), 1);
    return true;
  }

  // The first power rises by h.
  public normal_behavior
    requires y == x + h;
    ensures risesBetween(x, y, h, 0);
  model public static pure boolean firstPowerRises(\real x, \real y, \real h) {
    firstPowers(x); firstPowers(y); ratioIs(h, 1, h);
    sameFactor(h, realPower(x, 0), 1); sameFactor(h, realPower(y, 0), 1);
    return true;
  }

  // So it holds of every power.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && m >= 0;
    ensures risesBetween(x, y, h, m);
  model public static pure boolean everyPowerRises(\real x, \real y, \real h, \bigint m) {
    firstPowerRises(x, y, h);
    maintaining 0 <= i <= m && risesBetween(x, y, h, i);
    decreases m - i;
    for (\bigint i = 0; i != m; i = i + 1) nextPowerRises(x, y, h, i);
    return true;
  }

  // Two more factors.
  public normal_behavior
    requires m >= 0;
    ensures realPower(x, m + 2) == x * x * realPower(x, m);
  model public static pure boolean powerTwoHigher(\real x, \bigint m) {
    unfoldRealPower(x, m + 1); unfoldRealPower(x, m + 2); sameFactor(x, realPower(x, m + 1), x * realPower(x, m));
    return true;
  }

  // The slopes of the terms form a geometric series, whose endless sum is `slope`.
  public normal_behavior
    requires m >= 0 && slope - slope * x * x == h;
    ensures slope * realPower(x, m) - slope * realPower(x, m + 2) == h * realPower(x, m);
  model public static pure boolean slopesTelescope(\real x, \real h, \real slope, \bigint m) {
    powerTwoHigher(x, m); sameFactor(slope, realPower(x, m + 2), x * x * realPower(x, m));
    sameFactor(realPower(x, m), h, slope - slope * x * x);
    return true;
  }

  // What the first n terms have of that sum.
  public normal_behavior
    ensures \result == slope - slope * realPower(x, 2 * n);
  model public static pure \real slopeOfTerms(\real x, \real slope, \bigint n) {
    return slope - slope * realPower(x, 2 * n);
  }

  // One more term rises by an amount between its two slopes.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && n >= 0 && atX - atX * x * x == h && atY - atY * y * y == h;
    ensures slopeOfTerms(x, atX, n + 1) - slopeOfTerms(x, atX, n)
        <= oddSeries(y, n + 1) - oddSeries(y, n) - oddSeries(x, n + 1) + oddSeries(x, n);
    ensures slopeOfTerms(y, atY, n + 1) - slopeOfTerms(y, atY, n) >= oddSeries(y, n + 1) - oddSeries(y, n)
        - oddSeries(x, n + 1) + oddSeries(x, n);
  model public static pure boolean termRises(\real x, \real y, \real h, \real atX, \real atY, \bigint n) {
    everyPowerRises(x, y, h, 2 * n); slopesTelescope(x, h, atX, 2 * n); slopesTelescope(y, h, atY, 2 * n);
    unfoldOddSeries(x, n + 1); unfoldOddSeries(y, n + 1);
    topsAdd(realPower(x, 2 * n + 1), realPower(y, 2 * n + 1) - realPower(x, 2 * n + 1), realPower(y, 2 * n + 1), 2 * n
        + 1);
    return true;
  }

  // No terms have no slope.
  public normal_behavior
    ensures slopeOfTerms(x, slope, 0) == 0 && oddSeries(x, 0) == 0;
  model public static pure boolean noTermsAreFlat(\real x, \real slope) {
    firstPowers(x); sameFactor(slope, realPower(x, 0), 1); unfoldOddSeries(x, 0);
    return true;
  }

  // So does the whole series.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && n >= 0 && atX - atX * x * x == h && atY - atY * y * y == h;
    ensures slopeOfTerms(x, atX, n) <= oddSeries(y, n) - oddSeries(x, n) <= slopeOfTerms(y, atY, n);
  model public static pure boolean seriesRises(\real x, \real y, \real h, \real atX, \real atY, \bigint n) {
    noTermsAreFlat(x, atX); noTermsAreFlat(y, atY);
    maintaining 0 <= i <= n && slopeOfTerms(x, atX, i) <= oddSeries(y, i) - oddSeries(x, i) <= slopeOfTerms(y, atY, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) termRises(x, y, h, atX, atY, i);
    return true;
  }

  // The logarithm rises by no more than its tangent.
  public normal_behavior
    requires from > 0 && to > 0;
    ensures ln(to) - ln(from) <= ratio(to - from, from);
  model public static pure boolean lnRisesAtMost(\real from, \real to) {
    ratioClears(to, from); ratioCompares(to, from, 0); lnOfFactors(to, from, ratio(to, from));
    lnBelowTangent(ratio(to, from)); topsAdd(from, to - from, to, from); ratioIs(from, from, 1);
    return true;
  }

  // So it rises by an amount between its slopes at the two ends.
  public normal_behavior
    requires from > 0 && h >= 0 && to == from + h;
    ensures ratio(h, to) <= ln(to) - ln(from) <= ratio(h, from);
  model public static pure boolean lnRises(\real from, \real to, \real h) {
    lnRisesAtMost(from, to); lnRisesAtMost(to, from); topsAdd(h, from - to, 0, to); ratioIs(0, to, 0);
    return true;
  }

  // The mean of h / (1 + x) and h / (1 - x) is h / (1 - x^2).
  public normal_behavior
    requires 0 <= x && 2 * x <= 1 && h >= 0;
    ensures 2 * \result == ratio(h, 1 + x) + ratio(h, 1 - x) && \result - \result * x * x == h;
    ensures 0 <= \result && 2 * \result <= 3 * h && ratio(h, 1 - x) <= 2 * h;
  model public static pure \real meanSlope(\real x, \real h) {
    \real slope = (ratio(h, 1 + x) + ratio(h, 1 - x)) / 2;
    ratioClears(h, 1 + x); ratioClears(h, 1 - x); halvesMeet(x, h, ratio(h, 1 + x), ratio(h, 1 - x), slope);
    slopesAreBounded(x, h);
    return slope;
  }

  // The algebra of that.
  public normal_behavior
    requires (1 + x) * first == h && (1 - x) * second == h && 2 * slope == first + second;
    ensures slope - slope * x * x == h;
  model public static pure boolean halvesMeet(\real x, \real h, \real first, \real second, \real slope) {
    sameFactor(x, (1 + x) * first, h); sameFactor(x, (1 - x) * second, h); sameFactor(x * x, 2 * slope, first + second);
    return true;
  }

  // Up to 1/2, the two slopes are at most h and 2 h.
  public normal_behavior
    requires 0 <= x && 2 * x <= 1 && h >= 0;
    ensures 0 <= ratio(h, 1 + x) <= h && 0 <= ratio(h, 1 - x) <= 2 * h;
  model public static pure boolean slopesAreBounded(\real x, \real h) {
    productKeepsOrder(h, 0, x); productKeepsOrder(h, 2 * x, 1);
    ratioCompares(h, 1 + x, 0); ratioCompares(h, 1 + x, h); ratioCompares(h, 1 - x, 0); ratioCompares(h, 1 - x, 2 * h);
    return true;
  }

  // By how much the logarithm exceeds twice the series.
  public normal_behavior
    ensures \result == ln(1 + z) - ln(1 - z) - 2 * oddSeries(z, n);
  model public static pure \real seriesGap(\real z, \bigint n) {
    return ln(1 + z) - ln(1 - z) - 2 * oddSeries(z, n);
  }

  // The slope of the terms left out is small.
  public normal_behavior
    requires 0 <= x && x <= z && n >= 0 && 0 <= slope && 2 * slope <= 3 * h;
    ensures slopeOfTerms(x, slope, n) <= slope && 2 * slope - 2 * slopeOfTerms(x, slope, n)
        <= 3 * h * realPower(z, 2 * n);
  model public static pure boolean lostSlopeIsSmall(\real x, \real z, \real h, \real slope, \bigint n) {
    everyPowerRises(x, z, z - x, 2 * n); productsKeepOrder(2 * slope, 3 * h, realPower(x, 2 * n), realPower(z, 2 * n));
    return true;
  }

  // Over one step the gap changes by that much, and by a difference that cancels with the next step's.
  public normal_behavior
    requires 0 <= x && 0 <= h && y == x + h && y <= z && 2 * z <= 1 && n >= 0 && lost == 3 * h * realPower(z, 2 * n);
    ensures seriesGap(y, n) - seriesGap(x, n) >= ratio(h, 1 - x) - ratio(h, 1 - y);
    ensures seriesGap(y, n) - seriesGap(x, n) <= ratio(h, 1 - y) - ratio(h, 1 - x) + lost;
  model public static pure boolean gapChangesLittle(\real x, \real y, \real z, \real h, \bigint n, \real lost) {
    \real atX = meanSlope(x, h);
    \real atY = meanSlope(y, h);
    seriesRises(x, y, h, atX, atY, n); lostSlopeIsSmall(x, z, h, atX, n); lostSlopeIsSmall(y, z, h, atY, n);
    lnRises(1 + x, 1 + y, h); lnRises(1 - y, 1 - x, h);
    return true;
  }

  // At 0 there is no gap.
  public normal_behavior
    requires n >= 0;
    ensures seriesGap(0, n) == 0;
  model public static pure boolean gapStartsAtZero(\bigint n) {
    unfoldOddSeries(0, 0);
    maintaining 0 <= i <= n && oddSeries(0, i) == 0;
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) {
      unfoldOddSeries(0, i + 1); unfoldRealPower(0, 2 * i + 1); ratioIs(0, 2 * i + 1, 0);
    }
    return true;
  }

  // The steps add up.
  public normal_behavior
    requires h >= 0 && steps >= 0 && z == steps * h && 2 * z <= 1 && n >= 0 && lost == 3 * h * realPower(z, 2 * n);
    ensures h - ratio(h, 1 - z) <= seriesGap(z, n) <= ratio(h, 1 - z) - h + steps * lost;
  model public static pure boolean gapAfterSteps(\real z, \real h, \bigint steps, \bigint n, \real lost) {
    gapStartsAtZero(n); ratioIs(h, 1, h);
    \real x = 0;
    maintaining 0 <= i <= steps && x == i * h && x >= 0;
    maintaining h - ratio(h, 1 - x) <= seriesGap(x, n) <= ratio(h, 1 - x) - h + i * lost;
    decreases steps - i;
    for (\bigint i = 0; i != steps; i = i + 1) {
      productKeepsOrder(h, i + 1, steps); gapChangesLittle(x, x + h, z, h, n, lost);
      x = x + h;
    }
    return true;
  }

  // The steps' losses make three times the first power left out.
  public normal_behavior
    requires z == steps * h && n >= 0;
    ensures steps * (3 * h * realPower(z, 2 * n)) == 3 * realPower(z, 2 * n + 1);
  model public static pure boolean lossesAdd(\real z, \real h, \real steps, \bigint n) {
    unfoldRealPower(z, 2 * n + 1); sameFactor(realPower(z, 2 * n), z, steps * h);
    return true;
  }

  // With as many steps as the unit, the gap is within one unit of lying from 0 to 3 z^(2n+1).
  public normal_behavior
    requires 0 <= z && 2 * z <= 1 && n >= 0 && unit > 0;
    ensures -1 <= unit * seriesGap(z, n) <= 1 + 3 * (unit * realPower(z, 2 * n + 1));
  model public static pure boolean seriesIsNear(\real z, \bigint n, \bigint unit) {
    \real h = ratio(z, unit);
    ratioClears(z, unit); ratioCompares(z, unit, 0); slopesAreBounded(z, h);
    gapAfterSteps(z, h, unit, n, 3 * h * realPower(z, 2 * n)); lossesAdd(z, h, unit, n);
    productKeepsOrder(unit, -h, seriesGap(z, n)); productKeepsOrder(unit, seriesGap(z, n), h + 3 * realPower(z, 2 * n
        + 1));
    return true;
  }
  @*/
}
