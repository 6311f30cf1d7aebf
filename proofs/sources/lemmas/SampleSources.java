package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.sources.lemmas.ContextCosts.*;
model import static proofs.lemmas.MessageEncodings.prefixFreeIsDecipherable;
model import static proofs.symbol.lemmas.RivalCodes.oneDigitIsOptimal;
model import static spec.Codes.*;
model import static spec.ContextCodes.*;
model import static spec.Entropy.*;
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
@*/

/** For instances: two symbols of a binary source that repeats itself three times in four. */
public final class SampleSources {
  private SampleSources() {}

  /*@
  public normal_behavior
    ensures power(2, 0) == 1 && power(2, 1) == 2 && power(2, 2) == 4;
  model public static pure boolean smallPowersDouble() {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    return true;
  }

  // w starts with a, b, c, d.
  public normal_behavior
    ensures \result == (at(w, 0) == a && at(w, 1) == b && at(w, 2) == c && at(w, 3) == d);
  model public static pure boolean startsWithFour(\bigint w, \bigint a, \bigint b, \bigint c, \bigint d) {
    return at(w, 0) == a && at(w, 1) == b && at(w, 2) == c && at(w, 3) == d;
  }

  public normal_behavior
    ensures startsWithFour(\result, a, b, c, d) && sum(\result, 4) == a + b + c + d;
  model public static pure \bigint fourOf(\bigint a, \bigint b, \bigint c, \bigint d) {
    \bigint w = put(put(put(put(0, 0, a), 1, b), 2, c), 3, d);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldSum(w, 3); unfoldSum(w, 4);
    return w;
  }

  public normal_behavior
    ensures strideSum(w, first, step, 2) == at(w, first) + at(w, first + step);
  model public static pure boolean twoCellsAddUp(\bigint w, \bigint first, \bigint step) {
    unfoldStrideSum(w, first, step, 0); unfoldStrideSum(w, first, step, 1); unfoldStrideSum(w, first, step, 2);
    return true;
  }

  // The tables 8, then 4, 4, then 3, 1, 1, 3 agree.
  public normal_behavior
    requires at(none, 0) == 8 && at(one, 0) == 4 && at(one, 1) == 4 && startsWithFour(two, 3, 1, 1, 3);
    ensures areRowSums(none, one, 1, 2) && areColumnSums(none, one, 2, 1);
    ensures areRowSums(one, two, 2, 2) && areColumnSums(one, two, 2, 2);
  model public static pure boolean sampleTablesAgree(\bigint none, \bigint one, \bigint two) {
    twoCellsAddUp(one, 0, 1); unfoldAreRowSums(none, one, 1, 2); unfoldAreColumnSums(none, one, 2, 1);
    twoCellsAddUp(two, 0, 1); twoCellsAddUp(two, 2, 1); unfoldAreRowSums(one, two, 2, 2);
    twoCellsAddUp(two, 0, 2); twoCellsAddUp(two, 1, 2); unfoldAreColumnSums(one, two, 2, 2);
    return true;
  }

  // Three tables that agree are a stationary source.
  public normal_behavior
    requires isSource(at(source, 0), 1) && isSource(at(source, 1), 2) && isSource(at(source, 2), 4);
    requires areRowSums(at(source, 0), at(source, 1), 1, 2) && areColumnSums(at(source, 0), at(source, 1), 2, 1);
    requires areRowSums(at(source, 1), at(source, 2), 2, 2) && areColumnSums(at(source, 1), at(source, 2), 2, 2);
    ensures isProcess(source, 2, 2) && isStationary(source, 2, 2);
  model public static pure boolean threeTablesAreStationary(\bigint source) {
    smallPowersDouble();
    assert (\forall \bigint n; 0 <= n <= 2; isSource(at(source, n), power(2, n)) : power(2, n));
    unfoldIsProcess(source, 2, 2); unfoldIsStationary(source, 2, 2);
    return true;
  }

  public normal_behavior
    ensures isProcess(\result, 2, 2) && isStationary(\result, 2, 2) && sourceTotal(\result) == 8;
    ensures at(at(\result, 1), 0) == 4 && at(at(\result, 1), 1) == 4 && startsWithFour(at(\result, 2), 3, 1, 1, 3);
  model public static pure \bigint stickySource() {
    \bigint none = put(0, 0, 8);
    \bigint one = pairOf(4, 4);
    \bigint two = fourOf(3, 1, 1, 3);
    \bigint source = fourOf(none, one, two, 0);
    unfoldSum(none, 0); unfoldSum(none, 1);
    sampleTablesAgree(none, one, two); threeTablesAreStationary(source);
    return source;
  }

  // The rows 3, 1 and 1, 3.
  public normal_behavior
    ensures \result == (at(at(rows, 0), 0) == 3 && at(at(rows, 0), 1) == 1 && sum(at(rows, 0), 2) == 4
        && at(at(rows, 1), 0) == 1 && at(at(rows, 1), 1) == 3 && sum(at(rows, 1), 2) == 4);
  model public static pure boolean areStickyRows(\bigint rows) {
    return at(at(rows, 0), 0) == 3 && at(at(rows, 0), 1) == 1 && sum(at(rows, 0), 2) == 4
        && at(at(rows, 1), 0) == 1 && at(at(rows, 1), 1) == 3 && sum(at(rows, 1), 2) == 4;
  }

  public normal_behavior
    ensures areStickyRows(\result);
  model public static pure \bigint stickyRows() {
    \bigint first = pairOf(3, 1);
    \bigint second = pairOf(1, 3);
    return pairOf(first, second);
  }

  public normal_behavior
    requires areStickyRows(rows) && at(one, 0) == 4 && at(one, 1) == 4 && startsWithFour(two, 3, 1, 1, 3);
    ensures followsRows(two, one, rows, 2, 2, 4);
  model public static pure boolean samplePairsFollowRows(\bigint two, \bigint one, \bigint rows) {
    unfoldFollowsRows(two, one, rows, 2, 2, 4);
    assert (\forall \bigint b; 0 <= b < 4; sum(at(rows, b / 2 % 2), 2) == 4 && at(one, b / 2) == 4
        && at(two, b) == at(at(rows, b / 2 % 2), b % 2) : at(two, b));
    return true;
  }

  // The same source, which follows those rows from the law 1, 1.
  public normal_behavior
    requires areStickyRows(rows) && at(law, 0) == 1 && at(law, 1) == 1 && sum(law, 2) == 2;
    ensures isStationary(\result, 2, 2) && isMarkov(\result, 2, 2, 1, law, rows);
    ensures startsWithFour(at(\result, 2), 3, 1, 1, 3);
  model public static pure \bigint stickyMarkovSource(\bigint law, \bigint rows) {
    \bigint source = stickySource();
    smallPowersDouble(); samplePairsFollowRows(at(source, 2), at(source, 1), rows);
    assert isSource(law, 2) && isSource(at(rows, 0), 2) && isSource(at(rows, 1), 2);
    unfoldIsMarkov(source, 2, 2, 1, law, rows);
    return source;
  }

  // Its four steps.
  public normal_behavior
    requires areStickyRows(rows) && startsWithFour(weights, 3, 1, 1, 3);
    requires startsWithFour(from, 0, 0, 1, 1) && startsWithFour(to, 0, 1, 0, 1);
    ensures isContextChain(from, to, weights, rows, 2, 2);
  model public static pure boolean sampleStepsAreBlocks(\bigint from, \bigint to, \bigint weights, \bigint rows) {
    unfoldIsContextChain(from, to, weights, rows, 2, 2);
    return true;
  }

  // Two steps of weight 1, from each of two states to the other, carry 1 into each.
  public normal_behavior
    requires at(w, 0) == 1 && at(w, 1) == 1 && 0 <= at(map, 0) <= 1 && at(map, 1) == 1 - at(map, 0);
    ensures weightAtState(w, map, 0, 2) == 1 && weightAtState(w, map, 1, 2) == 1;
  model public static pure boolean swapGathersOnes(\bigint w, \bigint map) {
    unfoldWeightAtState(w, map, 0, 0); unfoldWeightAtState(w, map, 0, 1); unfoldWeightAtState(w, map, 0, 2);
    unfoldWeightAtState(w, map, 1, 0); unfoldWeightAtState(w, map, 1, 1); unfoldWeightAtState(w, map, 1, 2);
    return true;
  }

  // The codewords 0 and 1.
  public normal_behavior
    requires at(lengths, 0) == 1 && at(lengths, 1) == 1 && at(values, 0) == 0 && at(values, 1) == 1;
    ensures isCode(2, lengths, values, 2) && decipherable(2, lengths, values, 2);
  model public static pure boolean twoBitsAreDecipherable(\bigint lengths, \bigint values) {
    smallPowersDouble(); unfoldIsPrefix(2, 1, 0, 1, 1); unfoldIsPrefix(2, 1, 1, 1, 0);
    prefixFreeIsDecipherable(2, lengths, values, 2);
    return true;
  }

  // Those codewords, for the two blocks from first on.
  public normal_behavior
    requires at(w, first) > 0 && at(w, first + 1) > 0;
    ensures coversRow(\result, w, first, 2) && isDecipherableCode(2, \result) && isCheapestCode(2, \result);
    ensures listedCount(\result) == 2;
  model public static pure \bigint oneBitCode(\bigint w, \bigint first) {
    \bigint weights = pairOf(at(w, first), at(w, first + 1));
    \bigint lengths = pairOf(1, 1);
    \bigint values = pairOf(0, 1);
    \bigint code = listedCode(2, values, weights, lengths, values);
    twoBitsAreDecipherable(lengths, values); oneDigitIsOptimal(2, weights, lengths, 2);
    twoCellsAddUp(w, first, 1); unfoldCoversRow(code, w, first, 2);
    return code;
  }

  // Such a code for the second symbol, after each first.
  public normal_behavior
    requires startsWithFour(at(source, 2), 3, 1, 1, 3);
    ensures isContextCode(\result, source, 2, 1, 1) && power(2, 1) == 2;
    ensures (\forall \bigint a; 0 <= a < 2; isDecipherableCode(2, at(\result, a)) && isCheapestCode(2, at(\result, a)));
  model public static pure \bigint oneBitCodes(\bigint source) {
    \bigint first = oneBitCode(at(source, 2), 0);
    \bigint second = oneBitCode(at(source, 2), 2);
    smallPowersDouble();
    return pairOf(first, second);
  }

  // The message of two bits that spells 2 first + second.
  public normal_behavior
    requires 0 <= first <= 1 && 0 <= second <= 1;
    ensures isMessage(\result, 2, 2) && numeral(2, \result, 0, 2) == 2 * first + second;
  model public static pure \bigint twoBits(\bigint first, \bigint second) {
    \bigint message = pairOf(first, second);
    unfoldNumeral(2, message, 0, 0); unfoldNumeral(2, message, 0, 1); unfoldNumeral(2, message, 0, 2);
    return message;
  }
  @*/
}
