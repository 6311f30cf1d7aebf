package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static spec.Entropy.*;
model import static spec.Moments.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** How far a variable lies from a centre: the squares bound the chance of a large deviation. */
public final class Deviations {
  private Deviations() {}

  /*@
  // A weighted square is not negative, and beyond epsilon it is at least the weight times epsilon^2.
  public normal_behavior
    requires weight >= 0 && epsilon > 0 && least == epsilon * epsilon;
    ensures weight * (d * d) >= 0 && (d < -epsilon || d > epsilon ==> least * weight <= weight * (d * d));
  model public static pure boolean farSquareIsLarge(\real weight, \real d, \real epsilon, \real least) {
    \real square = d * d;
    assert square >= 0 && (d < -epsilon || d > epsilon ==> least <= square);
    if (weight > 0) { scalingKeepsOrder(weight, square, 0); scalingKeepsOrder(weight, square, least); }
    return true;
  }

  // The same for outcome i, in terms of the running sums.
  public normal_behavior
    requires i >= 0 && at(w, i) >= 0 && epsilon > 0 && least == epsilon * epsilon;
    requires least * weightFurther(w, x, scale, i, centre, epsilon) <= squaresAbout(w, x, scale, i, centre);
    ensures least * weightFurther(w, x, scale, i + 1, centre, epsilon) <= squaresAbout(w, x, scale, i + 1, centre);
  model public static pure boolean farWeightStaysWithinSquares(
      \bigint w, \bigint x, \real scale, \bigint i, \real centre, \real epsilon, \real least) {
    unfoldWeightFurther(w, x, scale, i + 1, centre, epsilon); unfoldSquaresAbout(w, x, scale, i + 1, centre);
    \real d = valueAt(x, scale, i) - centre;
    farSquareIsLarge(at(w, i), d, epsilon, least);
    if (d < -epsilon || d > epsilon) {
      distribute(least, weightFurther(w, x, scale, i, centre, epsilon), at(w, i),
          weightFurther(w, x, scale, i + 1, centre, epsilon));
    }
    return true;
  }

  // That inequality, divided by the total and by epsilon^2.
  public normal_behavior
    requires total > 0 && least > 0 && total * chance == far && least * far <= total * meanSquare;
    ensures chance <= meanSquare / least;
  model public static pure boolean shareIsWithinQuotient(
      \real total, \real chance, \real far, \real least, \real meanSquare) {
    sameFactor(least, far, total * chance);
    scalingKeepsOrder(total, meanSquare, chance * least); divisionKeepsOrder(meanSquare, least, chance);
    return true;
  }

  // Chebyshev's inequality about any centre.
  public normal_behavior
    requires isSource(w, n) && epsilon > 0 && sum(w, n) * meanSquare == squaresAbout(w, x, scale, n, centre);
    ensures epsilon * epsilon > 0;
    ensures chanceFurther(w, x, scale, n, centre, epsilon) <= meanSquare / (epsilon * epsilon);
  model public static pure boolean chanceIsWithinMeanSquare(
      \bigint w, \bigint x, \real scale, \bigint n, \real centre, \real epsilon, \real meanSquare) {
    \real least = epsilon * epsilon;
    scalingKeepsOrder(epsilon, 0, epsilon);
    unfoldWeightFurther(w, x, scale, 0, centre, epsilon); unfoldSquaresAbout(w, x, scale, 0, centre);
    maintaining 0 <= i <= n;
    maintaining least * weightFurther(w, x, scale, i, centre, epsilon) <= squaresAbout(w, x, scale, i, centre);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) farWeightStaysWithinSquares(w, x, scale, i, centre, epsilon, least);
    unfoldChanceFurther(w, x, scale, n, centre, epsilon);
    shareIsWithinQuotient(sum(w, n), chanceFurther(w, x, scale, n, centre, epsilon),
        weightFurther(w, x, scale, n, centre, epsilon), least, meanSquare);
    return true;
  }

  // The binomial formula for a centre moved by d, times a weight.
  public normal_behavior
    requires other == mean - d && constant == d * d - 2 * d * mean && slope == 2 * d;
    ensures weight * ((value - other) * (value - other))
        == weight * ((value - mean) * (value - mean)) + slope * (weight * value) + constant * weight;
  model public static pure boolean movedSquareExpands(
      \real weight, \real value, \real mean, \real other, \real d, \real slope, \real constant) {
    sameFactor(weight, (value - other) * (value - other), (value - mean) * (value - mean) + slope * value + constant);
    return true;
  }

  // The same for outcome i, in terms of the running sums.
  public normal_behavior
    requires i >= 0 && other == mean - d && constant == d * d - 2 * d * mean && slope == 2 * d;
    requires squaresAbout(w, x, scale, i, other)
        == squaresAbout(w, x, scale, i, mean) + slope * weightedValues(w, x, scale, i) + constant * sum(w, i);
    ensures squaresAbout(w, x, scale, i + 1, other) == squaresAbout(w, x, scale, i + 1, mean)
        + slope * weightedValues(w, x, scale, i + 1) + constant * sum(w, i + 1);
  model public static pure boolean movedSquaresExpand(
      \bigint w, \bigint x, \real scale, \bigint i, \real mean, \real other, \real d, \real slope, \real constant) {
    unfoldSquaresAbout(w, x, scale, i + 1, other); unfoldSquaresAbout(w, x, scale, i + 1, mean);
    unfoldWeightedValues(w, x, scale, i + 1); unfoldSum(w, i + 1);
    movedSquareExpands(at(w, i), valueAt(x, scale, i), mean, other, d, slope, constant);
    distribute(slope, weightedValues(w, x, scale, i), at(w, i) * valueAt(x, scale, i),
        weightedValues(w, x, scale, i + 1));
    distribute(constant, sum(w, i), at(w, i), sum(w, i + 1));
    return true;
  }

  // About the mean the cross terms cancel.
  public normal_behavior
    requires total * mean == values && constant == d * d - 2 * d * mean && slope == 2 * d;
    ensures slope * values + constant * total == total * (d * d);
  model public static pure boolean crossTermsCancel(
      \real total, \real mean, \real values, \real d, \real slope, \real constant) {
    equalFactors(slope, values, 2 * d, total * mean); sameFactor(total, constant, d * d - 2 * d * mean);
    return true;
  }

  // Moving the centre from the mean by d adds d^2 to the mean square.
  public normal_behavior
    requires n >= 0 && sum(w, n) > 0 && mean == expectation(w, x, scale, n) && other == mean - d;
    ensures squaresAbout(w, x, scale, n, other) == squaresAbout(w, x, scale, n, mean) + sum(w, n) * (d * d);
  model public static pure boolean movingCentreAddsSquare(
      \bigint w, \bigint x, \real scale, \bigint n, \real mean, \real other, \real d) {
    \real slope = 2 * d;
    \real constant = d * d - 2 * d * mean;
    unfoldSquaresAbout(w, x, scale, 0, other); unfoldSquaresAbout(w, x, scale, 0, mean);
    unfoldWeightedValues(w, x, scale, 0); unfoldSum(w, 0);
    maintaining 0 <= i <= n;
    maintaining squaresAbout(w, x, scale, i, other)
        == squaresAbout(w, x, scale, i, mean) + slope * weightedValues(w, x, scale, i) + constant * sum(w, i);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) movedSquaresExpand(w, x, scale, i, mean, other, d, slope, constant);
    unfoldExpectation(w, x, scale, n);
    crossTermsCancel(sum(w, n), mean, weightedValues(w, x, scale, n), d, slope, constant);
    return true;
  }

  // A deviation that is factor times smaller has a square that is factor^2 times smaller.
  public normal_behavior
    requires scale > 0 && factor > 0 && large == numerator / scale && small == numerator / (factor * scale);
    requires square == factor * factor && far == factor * centre;
    ensures weight * ((large - far) * (large - far)) == square * (weight * ((small - centre) * (small - centre)));
  model public static pure boolean squareShrinks(\real weight, \real numerator, \real scale, \real factor,
      \real square, \real large, \real far, \real small, \real centre) {
    quotientShrinks(numerator, scale, factor, large, small);
    \real d = small - centre;
    distribute(factor, centre, d, small);
    weightedSquareScales(weight, large - far, factor, d, square);
    return true;
  }

  // A divisor that is factor times larger makes the quotient factor times smaller.
  public normal_behavior
    requires scale > 0 && factor > 0 && large == numerator / scale && small == numerator / (factor * scale);
    ensures large == factor * small;
  model public static pure boolean quotientShrinks(
      \real numerator, \real scale, \real factor, \real large, \real small) {
    scalingKeepsOrder(factor, 0, scale);
    divisionKeepsOrder(numerator, factor * scale, small); divisionKeepsOrder(numerator, scale, factor * small);
    return true;
  }

  // The square of a product is the product of the squares.
  public normal_behavior
    requires whole == factor * d && square == factor * factor && own == d * d;
    ensures whole * whole == square * own;
  model public static pure boolean squaresMultiply(\real whole, \real factor, \real d, \real square, \real own) {
    equalFactors(whole, whole, factor * d, factor * d); equalFactors(square, own, factor * factor, d * d);
    return true;
  }

  // The same, times a weight.
  public normal_behavior
    requires whole == factor * d && square == factor * factor;
    ensures weight * (whole * whole) == square * (weight * (d * d));
  model public static pure boolean weightedSquareScales(
      \real weight, \real whole, \real factor, \real d, \real square) {
    \real own = d * d;
    squaresMultiply(whole, factor, d, square, own);
    regroup(square, own, weight, whole * whole, weight * own);
    return true;
  }

  // The same for outcome i, in terms of the running sums.
  public normal_behavior
    requires i >= 0 && scale > 0 && factor > 0 && wide == factor * scale && wide > 0;
    requires square == factor * factor && far == factor * centre;
    requires squaresAbout(w, x, scale, i, far) == square * squaresAbout(w, x, wide, i, centre);
    ensures squaresAbout(w, x, scale, i + 1, far) == square * squaresAbout(w, x, wide, i + 1, centre);
  model public static pure boolean squaresStayInRatio(
      \bigint w, \bigint x, \real scale, \bigint i, \real far, \real factor, \real square, \real wide, \real centre) {
    unfoldSquaresAbout(w, x, scale, i + 1, far); unfoldSquaresAbout(w, x, wide, i + 1, centre);
    unfoldValueAt(x, scale, i); unfoldValueAt(x, wide, i);
    \real small = valueAt(x, wide, i);
    squareShrinks(at(w, i), at(x, i), scale, factor, square, valueAt(x, scale, i), far, small, centre);
    distribute(square, squaresAbout(w, x, wide, i, centre), at(w, i) * ((small - centre) * (small - centre)),
        squaresAbout(w, x, wide, i + 1, centre));
    return true;
  }

  // Dividing a variable and its centre by a factor divides the squares by factor^2.
  public normal_behavior
    requires n >= 0 && scale > 0 && factor > 0 && wide == factor * scale;
    requires square == factor * factor && far == factor * centre;
    ensures squaresAbout(w, x, scale, n, far) == square * squaresAbout(w, x, wide, n, centre);
  model public static pure boolean dividingShrinksSquares(
      \bigint w, \bigint x, \real scale, \bigint n, \real far, \real factor, \real square, \real wide, \real centre) {
    scalingKeepsOrder(factor, 0, scale);
    unfoldSquaresAbout(w, x, scale, 0, far); unfoldSquaresAbout(w, x, wide, 0, centre);
    maintaining 0 <= i <= n && squaresAbout(w, x, scale, i, far) == square * squaresAbout(w, x, wide, i, centre);
    decreases n - i;
    for (\bigint i = 0; i != n; i = i + 1) squaresStayInRatio(w, x, scale, i, far, factor, square, wide, centre);
    return true;
  }
  @*/
}
