package proofs.sources.lemmas;

/*@
model import proofs.symbol.NoiselessBound;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.sources.lemmas.BlockTables.*;
model import static proofs.sources.lemmas.WeightImages.*;
model import static proofs.symbol.lemmas.BlockRates.cheapestIsWithinOne;
model import static proofs.lemmas.LengthBounds.*;
model import static spec.ContextCodes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/** The cost of a code for each past, against the entropy of the block given the past. */
public final class ContextCosts {
  private ContextCosts() {}

  /*@
  // The code with these five parts.
  public normal_behavior
    ensures listedCount(\result) == count && listedBlocks(\result) == blocks && listedWeights(\result) == weights;
    ensures listedLengths(\result) == lengths && listedValues(\result) == values;
  model public static pure \bigint listedCode(
      \bigint count, \bigint blocks, \bigint weights, \bigint lengths, \bigint values) {
    return put(put(put(put(put(0, 0, count), 1, blocks), 2, weights), 3, lengths), 4, values);
  }

  // The definition for entry k, against the entry after it.
  public normal_behavior
    requires coversRow(code, w, first, count) && 0 <= k < listedCount(code);
    ensures 0 <= at(listedBlocks(code), k) < count;
    ensures at(listedWeights(code), k) == at(w, first + at(listedBlocks(code), k));
    ensures k + 1 < listedCount(code) ==> at(listedBlocks(code), k) < at(listedBlocks(code), k + 1);
  model public static pure boolean entryIsBlock(\bigint code, \bigint w, \bigint first, \bigint count, \bigint k) {
    unfoldCoversRow(code, w, first, count);
    return true;
  }

  public normal_behavior
    requires coversRow(code, w, first, count) && first >= 0 && count >= 0;
    ensures listedCount(code) >= 0;
    ensures sum(listedWeights(code), listedCount(code)) == sum(w, first + count) - sum(w, first);
  model public static pure boolean listHasRowWeight(\bigint code, \bigint w, \bigint first, \bigint count) {
    unfoldCoversRow(code, w, first, count); runIsDifference(w, first, count);
    return true;
  }

  // Equal weights add equal terms, and a weight of zero adds none.
  public normal_behavior
    requires total > 0 && i >= 0 && k >= 0;
    ensures sum(w, i + 1) == sum(w, i) + at(w, i) && sum(list, k + 1) == sum(list, k) + at(list, k);
    ensures at(w, i) == 0 ==> information(w, w, total, i + 1) == information(w, w, total, i);
    ensures at(w, i) == at(list, k) ==> information(w, w, total, i + 1) - information(w, w, total, i)
        == information(list, list, total, k + 1) - information(list, list, total, k);
  model public static pure boolean termDependsOnWeight(\bigint w, \bigint list, \real total, \bigint i, \bigint k) {
    unfoldSum(w, i + 1); unfoldSum(list, k + 1);
    unfoldInformation(w, w, total, i + 1); unfoldInformation(list, list, total, k + 1);
    return true;
  }

  // The blocks that a code leaves out weigh nothing, so its list has the information of the whole row.
  public normal_behavior
    requires coversRow(code, w, first, count) && first >= 0 && count >= 0 && total > 0;
    requires isSource(w, size) && first + count <= size;
    ensures (\forall \bigint j; 0 <= j < listedCount(code); at(listedWeights(code), j) >= 0);
    ensures information(listedWeights(code), listedWeights(code), total, listedCount(code))
        == information(w, w, total, first + count) - information(w, w, total, first);
  model public static pure boolean listHasRowInformation(
      \bigint code, \bigint w, \bigint size, \bigint first, \bigint count, \real total) {
    \bigint list = listedWeights(code);
    \bigint blocks = listedBlocks(code);
    \bigint listed = listedCount(code);
    \bigint k = 0;
    listHasRowWeight(code, w, first, count); unfoldSum(list, 0); unfoldInformation(list, list, total, 0);
    if (listed > 0) entryIsBlock(code, w, first, count, 0);
    maintaining first <= i <= first + count && 0 <= k <= listed && (k < listed ==> first + at(blocks, k) >= i);
    maintaining sum(list, k) <= sum(w, i) - sum(w, first) && (\forall \bigint j; 0 <= j < k; at(list, j) >= 0);
    maintaining sum(list, k) == sum(w, i) - sum(w, first)
        ==> information(list, list, total, k) == information(w, w, total, i) - information(w, w, total, first);
    decreases first + count - i;
    for (\bigint i = first; i < first + count; i = i + 1) {
      termDependsOnWeight(w, list, total, i, k);
      if (k < listed && first + at(blocks, k) == i) {
        entryIsBlock(code, w, first, count, k);
        k = k + 1;
      }
    }
    if (k < listed) entryIsBlock(code, w, first, count, k);
    return true;
  }

  // The first count pasts weigh as much as their extensions by n symbols.
  public normal_behavior
    requires isProcess(source, m, horizon) && past >= 0 && n >= 0 && past + n <= horizon;
    requires 0 <= count <= power(m, past);
    ensures \result == count * power(m, n) && 0 <= \result <= power(m, past + n);
    ensures sum(at(source, past + n), \result) == sum(at(source, past), count);
  model public static pure \bigint pastsWeighAsExtensions(
      \bigint source, \bigint m, \bigint horizon, \bigint past, \bigint n, \bigint count) {
    \bigint stop = count;
    unfoldPower(m, 0);
    maintaining 0 <= k <= n && stop == count * power(m, k) && 0 <= stop <= power(m, past + k);
    maintaining sum(at(source, past + k), stop) == sum(at(source, past), count);
    decreases n - k;
    for (\bigint k = 0; k != n; k = k + 1) {
      multipleGrows(stop, count, m, k);
      stop = runningSumsAgree(source, m, horizon, past + k, stop);
    }
    return stop;
  }

  public normal_behavior
    requires k >= 0 && stop == count * power(m, k);
    ensures stop * m == count * power(m, k + 1);
  model public static pure boolean multipleGrows(\bigint stop, \bigint count, \bigint m, \bigint k) {
    unfoldPower(m, k + 1);
    return true;
  }

  // The chain rule for one past a, whose weight is that of the list: the row adds the list's own entropy.
  public normal_behavior
    requires total > 0 && listed >= 0 && a >= 0 && at(v, a) == sum(list, listed);
    requires (\forall \bigint j; 0 <= j < listed; at(list, j) >= 0);
    ensures information(list, list, total, listed)
        == information(v, v, total, a + 1) - information(v, v, total, a) + sum(list, listed) * entropy(list, listed);
  model public static pure boolean listSplitsAtPast(\bigint list, \bigint listed, \bigint v, \real total, \bigint a) {
    weightsAreWithinTotal(list, listed); informationStep(v, v, total, a + 1);
    if (listed > 0) splitRow(list, total, listed);
    else informationOfZeros(list, list, total, 0);
    return true;
  }

  // The same for the code of past a, which covers the blocks from first up to the result.
  public normal_behavior
    requires isProcess(source, m, horizon) && past >= 0 && n >= 0 && past + n <= horizon && total > 0;
    requires 0 <= a < power(m, past) && first == a * power(m, n) && w == at(source, past + n) && v == at(source, past);
    requires coversRow(code, w, first, power(m, n)) && list == listedWeights(code) && listed == listedCount(code);
    ensures \result == (a + 1) * power(m, n) && listed >= 0 && sum(v, a + 1) == sum(v, a) + sum(list, listed);
    ensures (\forall \bigint j; 0 <= j < listed; at(list, j) >= 0);
    ensures information(w, w, total, \result) - information(w, w, total, first)
        == information(v, v, total, a + 1) - information(v, v, total, a) + sum(list, listed) * entropy(list, listed);
  model public static pure \bigint pastAddsListEntropy(\bigint source, \bigint m, \bigint horizon, \bigint past,
      \bigint n, \bigint w, \bigint v, \real total, \bigint a, \bigint first,
      \bigint code, \bigint list, \bigint listed) {
    tableIsLaw(source, m, horizon, past + n); powerIsPositive(m, n);
    pastsWeighAsExtensions(source, m, horizon, past, n, a);
    \bigint stop = pastsWeighAsExtensions(source, m, horizon, past, n, a + 1);
    assert stop == first + power(m, n);
    listHasRowWeight(code, w, first, power(m, n)); unfoldSum(v, a + 1);
    listHasRowInformation(code, w, power(m, past + n), first, power(m, n), total);
    listSplitsAtPast(list, listed, v, total, a);
    return stop;
  }

  // A past that cannot occur costs nothing.
  public normal_behavior
    requires listed >= 0 && sum(list, listed) <= 0 && (\forall \bigint j; 0 <= j < listed; at(list, j) >= 0);
    ensures sum(list, listed) == 0 && cost(list, lengths, listed) == 0;
  model public static pure boolean impossibleIsFree(\bigint list, \bigint lengths, \bigint listed) {
    weightsAreWithinTotal(list, listed); unfoldCost(list, lengths, 0);
    maintaining 0 <= k <= listed && cost(list, lengths, k) == 0;
    decreases listed - k;
    for (\bigint k = 0; k < listed; k = k + 1) {
      assert at(list, k) == 0;
      unfoldCost(list, lengths, k + 1);
    }
    return true;
  }

  // A lone block takes one digit.
  public normal_behavior
    requires radix >= 2 && at(list, 0) > 0 && optimal(radix, list, lengths, 1, 0);
    ensures meanLength(list, lengths, 1) <= 1;
  model public static pure boolean loneBlockTakesOne(\bigint radix, \bigint list, \bigint lengths) {
    \bigint rival = put(0, 0, 1);
    unfoldKraft(radix, rival, 0); unfoldKraft(radix, rival, 1); unfoldWidth(radix, 0); unfoldWidth(radix, 1);
    scalingKeepsOrder(radix, 1, width(radix, 1));
    unfoldFeasible(radix, rival, 1, 0); unfoldOptimal(radix, list, lengths, 1, 0);
    unfoldCost(list, rival, 0); unfoldCost(list, rival, 1); unfoldSum(list, 0); unfoldSum(list, 1);
    assert cost(list, lengths, 1) <= sum(list, 1);
    unfoldMeanLength(list, lengths, 1); scalingKeepsOrder(sum(list, 1), 1, meanLength(list, lengths, 1));
    return true;
  }

  // The cheapest lengths for one or more positive weights have H <= L <= H + 1.
  public normal_behavior
    requires radix >= 2 && listed >= 1 && optimal(radix, list, lengths, listed, 0);
    requires (\forall \bigint j; 0 <= j < listed; at(list, j) > 0);
    ensures ln(radix) > 0 && entropy(list, listed) / ln(radix) <= meanLength(list, lengths, listed);
    ensures meanLength(list, lengths, listed) <= entropy(list, listed) / ln(radix) + 1;
  model public static pure boolean cheapestIsNear(\bigint radix, \bigint list, \bigint lengths, \bigint listed) {
    if (listed >= 2) return cheapestIsWithinOne(list, list, radix, lengths, listed);
    positiveWeightsAreSource(list, 1); entropyIsNotNegative(list, 1); loneBlockTakesOne(radix, list, lengths);
    unfoldOptimal(radix, list, lengths, 1, 0); unfoldFeasible(radix, lengths, 1, 0);
    entropyAtMostLength(list, radix, lengths, 1); divisionKeepsOrder(entropy(list, 1), ln(radix), 0);
    return true;
  }

  // Those bounds, times the weight of the list.
  public normal_behavior
    requires radix >= 2 && sum(list, listed) > 0 && ln(radix) > 0;
    ensures entropy(list, listed) / ln(radix) <= meanLength(list, lengths, listed)
        ==> sum(list, listed) * entropy(list, listed) <= cost(list, lengths, listed) * ln(radix);
    ensures meanLength(list, lengths, listed) <= entropy(list, listed) / ln(radix) + 1
        ==> (cost(list, lengths, listed) - sum(list, listed)) * ln(radix) <= sum(list, listed) * entropy(list, listed);
  model public static pure boolean boundsHoldInWeights(\bigint radix, \bigint list, \bigint lengths, \bigint listed) {
    compareWithEntropy(list, radix, lengths, listed, 0); compareWithEntropy(list, radix, lengths, listed, 1);
    unfoldEntropy(list, listed);
    return true;
  }

  // One code spends its list's entropy at least, and a cheapest one at most a digit more.
  public normal_behavior
    requires radix >= 2 && (cheapest ? isCheapestCode(radix, code) : isDecipherableCode(radix, code));
    requires list == listedWeights(code) && listed == listedCount(code);
    requires spent == cost(list, listedLengths(code), listed);
    requires listed >= 0 && (\forall \bigint j; 0 <= j < listed; at(list, j) >= 0);
    ensures sum(list, listed) * entropy(list, listed) <= spent * ln(radix);
    ensures cheapest ==> (spent - sum(list, listed)) * ln(radix) <= sum(list, listed) * entropy(list, listed);
  model public static pure boolean codeSpendsEntropy(
      \bigint radix, \bigint code, \bigint list, \bigint listed, \bigint spent, boolean cheapest) {
    if (sum(list, listed) <= 0) return impossibleIsFree(list, listedLengths(code), listed);
    unfoldSum(list, 0);
    if (cheapest) cheapestIsNear(radix, list, listedLengths(code), listed);
    else NoiselessBound.theorem(list, radix, listedLengths(code), listedValues(code), listed);
    boundsHoldInWeights(radix, list, listedLengths(code), listed);
    return true;
  }

  // So the code of past a keeps the running cost within those bounds. The result is where its blocks end.
  public normal_behavior
    requires isProcess(source, m, horizon) && past >= 0 && n >= 0 && past + n <= horizon && total > 0 && radix >= 2;
    requires 0 <= a < power(m, past) && first == a * power(m, n) && w == at(source, past + n) && v == at(source, past);
    requires coversRow(at(codes, a), w, first, power(m, n));
    requires cheapest ? isCheapestCode(radix, at(codes, a)) : isDecipherableCode(radix, at(codes, a));
    ensures \result == (a + 1) * power(m, n);
    ensures information(w, w, total, \result) - information(v, v, total, a + 1) - contextCost(codes, a + 1) * ln(radix)
        <= information(w, w, total, first) - information(v, v, total, a) - contextCost(codes, a) * ln(radix);
    ensures cheapest ==> information(w, w, total, \result) - information(v, v, total, a + 1)
            - (contextCost(codes, a + 1) - sum(v, a + 1)) * ln(radix)
        >= information(w, w, total, first) - information(v, v, total, a)
            - (contextCost(codes, a) - sum(v, a)) * ln(radix);
  model public static pure \bigint pastKeepsBounds(\bigint radix, \bigint codes, \bigint source, \bigint m,
      \bigint horizon, \bigint past, \bigint n, \bigint w, \bigint v, \real total, \bigint a, \bigint first,
      boolean cheapest) {
    \bigint code = at(codes, a);
    \bigint list = listedWeights(code);
    \bigint listed = listedCount(code);
    \bigint spent = cost(list, listedLengths(code), listed);
    \bigint stop = pastAddsListEntropy(source, m, horizon, past, n, w, v, total, a, first, code, list, listed);
    codeSpendsEntropy(radix, code, list, listed, spent, cheapest); unfoldContextCost(codes, a + 1);
    distribute(ln(radix), contextCost(codes, a), spent, contextCost(codes, a + 1));
    distribute(ln(radix), contextCost(codes, a) - sum(v, a), spent - sum(list, listed),
        contextCost(codes, a + 1) - sum(v, a + 1));
    return stop;
  }

  // The bounds for all the pasts, times the total.
  public normal_behavior
    requires isProcess(source, m, horizon) && isContextCode(codes, source, m, past, n) && past + n <= horizon;
    requires radix >= 2 && total > 0 && w == at(source, past + n) && v == at(source, past) && pasts == power(m, past);
    requires (\forall \bigint a; 0 <= a < pasts;
        (cheapest ? isCheapestCode(radix, at(codes, a)) : isDecipherableCode(radix, at(codes, a))) : at(codes, a));
    ensures \result == information(w, w, total, power(m, past + n)) - information(v, v, total, pasts);
    ensures \result <= contextCost(codes, pasts) * ln(radix);
    ensures cheapest ==> (contextCost(codes, pasts) - sum(v, pasts)) * ln(radix) <= \result;
  model public static pure \real costsAddUp(\bigint radix, \bigint codes, \bigint source, \bigint m, \bigint horizon,
      \bigint past, \bigint n, \bigint w, \bigint v, \bigint pasts, \real total, boolean cheapest) {
    \bigint first = 0;
    totalIsShared(source, m, horizon, 0); powerIsPositive(m, past); powerOfSum(m, past, n);
    unfoldInformation(w, w, total, 0); unfoldInformation(v, v, total, 0); unfoldContextCost(codes, 0); unfoldSum(v, 0);
    maintaining 0 <= k <= pasts && first == k * power(m, n);
    maintaining information(w, w, total, first) - information(v, v, total, k) <= contextCost(codes, k) * ln(radix);
    maintaining cheapest ==> (contextCost(codes, k) - sum(v, k)) * ln(radix)
        <= information(w, w, total, first) - information(v, v, total, k);
    decreases pasts - k;
    for (\bigint k = 0; k != pasts; k = k + 1) {
      first = pastKeepsBounds(radix, codes, source, m, horizon, past, n, w, v, total, k, first, cheapest);
    }
    return information(w, w, total, first) - information(v, v, total, pasts);
  }

  // Dividing those bounds by the total and the unit.
  public normal_behavior
    requires total > 0 && unit > 0 && total * longer - total * shorter == info && total * mean == spent;
    ensures info <= spent * unit ==> (longer - shorter) / unit <= mean;
    ensures (spent - total) * unit <= info ==> mean <= (longer - shorter) / unit + 1;
  model public static pure boolean boundsHoldInMeans(
      \real total, \real unit, \real longer, \real shorter, \real info, \real mean, \real spent) {
    compareMeans(total, unit, longer - shorter, info, mean, spent, 0);
    compareMeans(total, unit, longer - shorter, info, mean, spent, 1);
    return true;
  }

  // L is at least the entropy of the block given the past, and for the cheapest codes at most a digit more.
  public normal_behavior
    requires isProcess(source, m, horizon) && isContextCode(codes, source, m, past, n) && past + n <= horizon;
    requires (\forall \bigint a; 0 <= a < power(m, past);
        (cheapest ? isCheapestCode(radix, at(codes, a)) : isDecipherableCode(radix, at(codes, a))) : at(codes, a));
    ensures ln(radix) > 0 && (blockEntropy(source, m, past + n) - blockEntropy(source, m, past)) / ln(radix)
        <= digitsPerBlock(codes, source, m, past);
    ensures cheapest ==> digitsPerBlock(codes, source, m, past)
        <= (blockEntropy(source, m, past + n) - blockEntropy(source, m, past)) / ln(radix) + 1;
  model public static pure boolean codesSpendEntropy(\bigint radix, \bigint codes, \bigint source, \bigint m,
      \bigint horizon, \bigint past, \bigint n, boolean cheapest) {
    totalIsShared(source, m, horizon, past); powerIsPositive(m, past);
    assert isCheapestCode(radix, at(codes, 0)) || isDecipherableCode(radix, at(codes, 0));
    lnIsPositive(radix);
    \real total = sourceTotal(source);
    \real info = costsAddUp(radix, codes, source, m, horizon, past, n,
        at(source, past + n), at(source, past), power(m, past), total, cheapest);
    entropyIsInformation(source, m, horizon, past, total); entropyIsInformation(source, m, horizon, past + n, total);
    unfoldDigitsPerBlock(codes, source, m, past);
    boundsHoldInMeans(total, ln(radix), blockEntropy(source, m, past + n), blockEntropy(source, m, past), info,
        digitsPerBlock(codes, source, m, past), contextCost(codes, power(m, past)));
    return true;
  }
  @*/
}
