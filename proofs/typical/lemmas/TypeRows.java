package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.typical.lemmas.BlockSets.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.FixedLengthCoders.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.Blocks.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.TypeRanking.*;
@*/

/** The rows of a table of types, the heaviest first. */
public final class TypeRows {
  private TypeRows() {}

  /*@
  // A row has ranks and weight, and is no heavier than an earlier one.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= s <= t < rows;
    ensures at(sizes, s) > 0 && at(weights, s) >= at(weights, t) > 0;
  model public static pure boolean laterRowIsLighter(
      \bigint sizes, \bigint weights, \bigint rows, \bigint s, \bigint t) {
    unfoldIsTypeTable(sizes, weights, rows);
    return true;
  }

  // The runs of the rows follow one another.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= s <= t <= rows;
    ensures 0 <= sum(sizes, s) <= sum(sizes, t);
  model public static pure boolean rowsStartInOrder(
      \bigint sizes, \bigint weights, \bigint rows, \bigint s, \bigint t) {
    unfoldSum(sizes, 0);
    maintaining 0 <= i <= t && sum(sizes, i) >= 0 && (i >= s ==> 0 <= sum(sizes, s) <= sum(sizes, i));
    decreases t - i;
    for (\bigint i = 0; i < t; i = i + 1) { unfoldSum(sizes, i + 1); laterRowIsLighter(sizes, weights, rows, i, i); }
    return true;
  }

  // The run of a row lies within that of the table.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= t < rows;
    ensures 0 == sum(sizes, 0) && 0 <= sum(sizes, t) <= sum(sizes, t + 1) <= sum(sizes, rows);
  model public static pure boolean rowLiesInTable(\bigint sizes, \bigint weights, \bigint rows, \bigint t) {
    unfoldSum(sizes, 0);
    rowsStartInOrder(sizes, weights, rows, t, t + 1); rowsStartInOrder(sizes, weights, rows, t + 1, rows);
    return true;
  }

  // Only one row holds a rank.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= s < rows && 0 <= t < rows;
    requires sum(sizes, s) <= rank < sum(sizes, s + 1) && sum(sizes, t) <= rank < sum(sizes, t + 1);
    ensures s == t;
  model public static pure boolean rankFixesRow(
      \bigint sizes, \bigint weights, \bigint rows, \bigint rank, \bigint s, \bigint t) {
    if (s < t) rowsStartInOrder(sizes, weights, rows, s + 1, t);
    if (t < s) rowsStartInOrder(sizes, weights, rows, t + 1, s);
    return true;
  }

  // A row adds at least its size times any weight that is not above its own.
  public normal_behavior
    requires i >= 0 && at(sizes, i) > 0 && at(weights, i) >= each;
    ensures cost(weights, sizes, i + 1) - each * sum(sizes, i + 1) >= cost(weights, sizes, i) - each * sum(sizes, i);
  model public static pure boolean rowAddsItsWeight(\bigint sizes, \bigint weights, \bigint each, \bigint i) {
    unfoldSum(sizes, i + 1); unfoldCost(weights, sizes, i + 1); scaleKeepsOrder(each, at(weights, i), at(sizes, i));
    return true;
  }

  // The ranks up to the end of a row are for blocks at least as heavy as its own, so they are at most 1 / p.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= t < rows && each == at(weights, t);
    ensures each > 0 && each * sum(sizes, t + 1) <= cost(weights, sizes, rows);
  model public static pure boolean heavyRowsComeEarly(
      \bigint sizes, \bigint weights, \bigint rows, \bigint t, \bigint each) {
    unfoldSum(sizes, 0); unfoldCost(weights, sizes, 0); laterRowIsLighter(sizes, weights, rows, t, t);
    maintaining 0 <= i <= t + 1 && each * sum(sizes, i) <= cost(weights, sizes, i);
    decreases t + 1 - i;
    for (\bigint i = 0; i != t + 1; i = i + 1) {
      laterRowIsLighter(sizes, weights, rows, i, t); rowAddsItsWeight(sizes, weights, each, i);
    }
    maintaining t + 1 <= j <= rows && cost(weights, sizes, t + 1) <= cost(weights, sizes, j);
    decreases rows - j;
    for (\bigint j = t + 1; j != rows; j = j + 1) {
      laterRowIsLighter(sizes, weights, rows, j, j); rowAddsItsWeight(sizes, weights, 0, j);
    }
    return true;
  }

  // The ranks of a typical row fit in n (h + epsilon) nats.
  public normal_behavior
    requires isTypeTable(sizes, weights, rows) && 0 <= t < rows && n >= 1 && total == cost(weights, sizes, rows);
    requires isTypical(at(weights, t), total, n, h, epsilon);
    requires radix >= 2 && length >= 0 && n * (h + epsilon) <= length * ln(radix);
    ensures 0 <= sum(sizes, t) && sum(sizes, t + 1) <= power(radix, length);
  model public static pure boolean typicalRowFits(\bigint sizes, \bigint weights, \bigint rows, \bigint t,
      \bigint total, \bigint n, \real h, \real epsilon, \bigint radix, \bigint length) {
    \bigint each = at(weights, t);
    \bigint count = sum(sizes, t + 1);
    rowsStartInOrder(sizes, weights, rows, t, t); heavyRowsComeEarly(sizes, weights, rows, t, each);
    if (count > 0) typicalCountIsSmall(count, each, total, n, h, epsilon);
    countFitsAsItsLogarithm(count, radix, length);
    return true;
  }

  // The total holds at most e^(n (h + epsilon)) copies of a typical weight.
  public normal_behavior
    requires count > 0 && each > 0 && each * count <= total && n >= 1 && isTypical(each, total, n, h, epsilon);
    ensures ln(count) <= n * (h + epsilon);
  model public static pure boolean typicalCountIsSmall(
      \bigint count, \bigint each, \bigint total, \bigint n, \real h, \real epsilon) {
    scaleKeepsOrder(1, each, count);
    typicalInformationIsNearMean(each, total, n, h, epsilon); lnKeepsOrderOfProduct(each, count, total);
    return true;
  }

  // A weight between two typical ones is typical.
  public normal_behavior
    requires total > 0 && n >= 1 && 0 < light <= weight <= heavy;
    requires isTypical(light, total, n, h, epsilon) && isTypical(heavy, total, n, h, epsilon);
    ensures isTypical(weight, total, n, h, epsilon);
  model public static pure boolean typicalWeightsHaveNoGap(
      \real light, \real weight, \real heavy, \real total, \bigint n, \real h, \real epsilon) {
    typicalInformationIsNearMean(light, total, n, h, epsilon);
    typicalInformationIsNearMean(weight, total, n, h, epsilon);
    typicalInformationIsNearMean(heavy, total, n, h, epsilon);
    lnKeepsOrder(weight, light); lnKeepsOrder(heavy, weight);
    return true;
  }

  // Symbol i multiplies the weight of the block before it by its own.
  public normal_behavior
    requires m >= 1 && 0 <= i < n && isMessage(x, n, m);
    ensures blockWeight(w, m, i + 1, numeral(m, x, 0, i + 1))
        == blockWeight(w, m, i, numeral(m, x, 0, i)) * at(w, at(x, i));
  model public static pure boolean symbolMultipliesWeight(\bigint w, \bigint m, \bigint n, \bigint x, \bigint i) {
    lastDigit(m, x, 0, i + 1); unfoldBlockWeight(w, m, i + 1, numeral(m, x, 0, i + 1));
    return true;
  }

  // One toss x of a fair coin weighs 1 out of 2, and is typical with no tolerance.
  public normal_behavior
    requires at(w, 0) == 1 && at(w, 1) == 1;
    ensures sum(w, 2) == 2 && entropy(w, 2) == ln(2) && power(2, 1) == 2 && isTypical(1, 2, 1, entropy(w, 2), 0);
    ensures at(x, 0) == 0 ==> blockWeight(w, 2, 1, numeral(2, x, 0, 1)) == 1;
  model public static pure boolean everyTossIsTypical(\bigint w, \bigint x) {
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldPower(2, 0); unfoldPower(2, 1);
    fairBitHasOneBit(w); lnOfOne(); typicalInformationIsNearMean(1, 2, 1, entropy(w, 2), 0);
    unfoldNumeral(2, x, 0, 0); unfoldNumeral(2, x, 0, 1); unfoldBlockWeight(w, 2, 0, 0); unfoldBlockWeight(w, 2, 1, 0);
    return true;
  }
  @*/
}
