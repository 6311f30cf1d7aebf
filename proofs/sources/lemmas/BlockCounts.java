package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.sources.lemmas.WindowMeans.*;
model import static spec.Channels.*;
model import static spec.Codes.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/** The blocks of a stationary source occur, on average, as often as their law says. */
public final class BlockCounts {
  private BlockCounts() {}

  /*@
  // Entry t of a message is a digit of its number.
  public normal_behavior
    requires blocks >= 1 && 0 <= t < count && isMessage(message, count, blocks)
        && j == numeral(blocks, message, 0, count);
    requires unit == power(blocks, count - t - 1);
    ensures unit >= 1 && 0 <= j / unit < power(blocks, t + 1) && j / unit % blocks == at(message, t);
  model public static pure boolean digitOfMessage(
      \bigint message, \bigint blocks, \bigint count, \bigint t, \bigint j, \bigint unit) {
    splitNumeral(blocks, message, 0, t + 1, count);
    numeralFits(blocks, message, t + 1, count); numeralFits(blocks, message, 0, t + 1);
    divisionIsUnique(j, unit, numeral(blocks, message, 0, t + 1), numeral(blocks, message, t + 1, count));
    lastDigit(blocks, message, 0, t + 1);
    return true;
  }

  // How often each message has the block b among its first t.
  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint j; 0 <= j < size; at(\result, j) == occurrences(at(messages, j), t, b) : at(\result, j));
  model public static pure \bigint countsOfBlock(\bigint messages, \bigint b, \bigint t, \bigint size) {
    \bigint counts = 0;
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i;
        at(counts, j) == occurrences(at(messages, j), t, b) : at(counts, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) counts = put(counts, i, occurrences(at(messages, i), t, b));
    return counts;
  }

  // hasB marks the messages whose block t is b, found through the functions endsInB and isB.
  public normal_behavior
    ensures \result == (blocks >= 1 && 0 <= t < count
        && ignoresLast(hasB, endsInB, power(blocks, count - t - 1), power(blocks, count))
        && ignoresFirst(endsInB, isB, blocks, power(blocks, t + 1))
        && (\forall \bigint k; 0 <= k < blocks; at(isB, k) == (k == b ? 1 : 0) : at(isB, k)));
  model public static pure boolean marksBlock(
      \bigint hasB, \bigint endsInB, \bigint isB, \bigint blocks, \bigint count, \bigint b, \bigint t) {
    ghost boolean holds = blocks >= 1 && 0 <= t && t < count
        && ignoresLast(hasB, endsInB, power(blocks, count - t - 1), power(blocks, count))
        && ignoresFirst(endsInB, isB, blocks, power(blocks, t + 1)) && (\forall \bigint k; 0 <= k
        && k < blocks; at(isB, k) == (k == b ? 1 : 0) : at(isB, k));
    return holds;
  }

  public normal_behavior
    requires marksBlock(hasB, endsInB, isB, blocks, count, b, t) && 0 <= j < power(blocks, count);
    requires isMessage(message, count, blocks) && j == numeral(blocks, message, 0, count);
    ensures occurrences(message, t + 1, b) == occurrences(message, t, b) + at(hasB, j);
  model public static pure boolean markIsOccurrence(
      \bigint message, \bigint hasB, \bigint endsInB, \bigint isB, \bigint blocks, \bigint count, \bigint b, \bigint t,
      \bigint j) {
    \bigint unit = power(blocks, count - t - 1);
    digitOfMessage(message, blocks, count, t, j, unit);
    assert at(hasB, j) == at(endsInB, j / unit);
    assert at(endsInB, j / unit) == at(isB, at(message, t));
    unfoldOccurrences(message, t + 1, b);
    return true;
  }

  public normal_behavior
    requires i >= 0 && at(after, i) == at(before, i) + at(more, i)
        && cost(w, after, i) == cost(w, before, i) + cost(w, more, i);
    ensures cost(w, after, i + 1) == cost(w, before, i + 1) + cost(w, more, i + 1);
  model public static pure boolean addTerms(\bigint w, \bigint before, \bigint more, \bigint after, \bigint i) {
    unfoldCost(w, before, i + 1); unfoldCost(w, more, i + 1); unfoldCost(w, after, i + 1);
    return true;
  }

  public normal_behavior
    requires marksBlock(hasB, endsInB, isB, blocks, count, b, t) && spendsOnEach(spent, messages, blocks, count)
        && power(blocks, count) >= 0;
    requires (\forall \bigint j; 0 <= j < power(blocks, count);
        at(before, j) == occurrences(at(messages, j), t, b) : at(before, j));
    ensures (\forall \bigint j; 0 <= j < power(blocks, count);
        at(\result, j) == occurrences(at(messages, j), t + 1, b) : at(\result, j));
    ensures cost(w, \result, power(blocks, count)) == cost(w, before, power(blocks, count))
        + cost(w, hasB, power(blocks, count));
  model public static pure \bigint countOneMore(
      \bigint w, \bigint spent, \bigint messages, \bigint before, \bigint hasB, \bigint endsInB, \bigint isB,
      \bigint blocks, \bigint count, \bigint b, \bigint t) {
    \bigint size = power(blocks, count);
    \bigint after = countsOfBlock(messages, b, t + 1, size);
    unfoldCost(w, before, 0); unfoldCost(w, hasB, 0); unfoldCost(w, after, 0);
    maintaining 0 <= i <= size && cost(w, after, i) == cost(w, before, i) + cost(w, hasB, i);
    decreases size - i;
    for (\bigint i = 0; i != size; i = i + 1) {
      markIsOccurrence(at(messages, i), hasB, endsInB, isB, blocks, count, b, t, i);
      addTerms(w, before, hasB, after, i);
    }
    return after;
  }

  public normal_behavior
    requires m >= 1 && n >= 1 && 0 <= t < count && symbols == count * n && before == t * n;
    ensures 0 <= before && before + n <= symbols && power(m, n) >= 1;
    ensures power(m, symbols) == power(power(m, n), count) && power(m, symbols) >= 1;
    ensures power(m, before + n) == power(power(m, n), t + 1) && power(m, before + n) >= 1;
    ensures power(m, symbols - before - n) == power(power(m, n), count - t - 1) && power(m, symbols - before - n) >= 1;
  model public static pure boolean blockSizes(
      \bigint m, \bigint n, \bigint count, \bigint t, \bigint symbols, \bigint before) {
    powerOfBlocks(m, n, t, before); powerOfBlocks(m, n, t + 1, before + n);
    powerOfBlocks(m, n, count, symbols); powerOfBlocks(m, n, count - t - 1, symbols - before - n);
    return true;
  }

  // Block t has the law of the first.
  public normal_behavior
    requires isStationary(source, m, symbols) && n >= 1 && 0 <= t < count && symbols == count * n && before == t * n;
    requires spendsOnEach(spent, messages, power(m, n), count) && 0 <= b < power(m, n);
    requires (\forall \bigint j; 0 <= j < power(power(m, n), count);
        at(counts, j) == occurrences(at(messages, j), t, b) : at(counts, j));
    ensures (\forall \bigint j; 0 <= j < power(power(m, n), count);
        at(\result, j) == occurrences(at(messages, j), t + 1, b) : at(\result, j));
    ensures cost(at(source, symbols), \result, power(power(m, n), count))
        == cost(at(source, symbols), counts, power(power(m, n), count)) + at(at(source, n), b);
  model public static pure \bigint countNextBlock(
      \bigint source, \bigint m, \bigint n, \bigint count, \bigint symbols, \bigint spent, \bigint messages,
      \bigint counts, \bigint b, \bigint t, \bigint before) {
    unfoldIsStationary(source, m, symbols); unfoldIsProcess(source, m, symbols);
    blockSizes(m, n, count, t, symbols, before);
    \bigint isB = indicator(at(source, n), b, power(m, n));
    \bigint endsInB = ofTail(isB, power(m, n), power(m, before + n));
    \bigint hasB = ofHead(endsInB, power(m, symbols - before - n), power(m, symbols));
    meanOfTail(source, m, symbols, n, before, endsInB, isB);
    meanOfHead(source, m, symbols, before + n, symbols - before - n, hasB, endsInB);
    return countOneMore(at(source, symbols), spent, messages, counts, hasB, endsInB, isB, power(m, n), count, b, t);
  }

  public normal_behavior
    requires size >= 0;
    ensures cost(w, \result, size) == 0 && (\forall \bigint j; 0 <= j < size;
        at(\result, j) == occurrences(at(messages, j), 0, b) : at(\result, j));
  model public static pure \bigint noCounts(\bigint w, \bigint messages, \bigint b, \bigint size) {
    \bigint counts = countsOfBlock(messages, b, 0, size);
    unfoldCost(w, counts, 0);
    maintaining 0 <= i <= size && cost(w, counts, i) == 0;
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldOccurrences(at(messages, i), 0, b); unfoldCost(w, counts, i + 1); }
    return counts;
  }

  // Row j holds how often each block occurs in message j.
  public normal_behavior
    ensures \result == (\forall \bigint j, b; 0 <= j < size
        && 0 <= b < blocks; at(at(rows, j), b) == occurrences(at(messages, j), count, b));
  model public static pure boolean areCounts(
      \bigint rows, \bigint messages, \bigint blocks, \bigint count, \bigint size) {
    ghost boolean holds = (\forall \bigint j, b; 0 <= j && j < size && 0 <= b
        && b < blocks; at(at(rows, j), b) == occurrences(at(messages, j), count, b));
    return holds;
  }

  public normal_behavior
    requires blocks >= 0;
    ensures (\forall \bigint b; 0 <= b < blocks; at(\result, b) == occurrences(message, count, b));
  model public static pure \bigint countsOfMessage(\bigint message, \bigint blocks, \bigint count) {
    \bigint c = 0;
    maintaining 0 <= i <= blocks && (\forall \bigint b; 0 <= b < i; at(c, b) == occurrences(message, count, b));
    decreases blocks - i;
    for (\bigint i = 0; i < blocks; i = i + 1) c = put(c, i, occurrences(message, count, i));
    return c;
  }

  public normal_behavior
    requires blocks >= 0 && size >= 0;
    ensures areCounts(\result, messages, blocks, count, size);
  model public static pure \bigint countsOfAll(\bigint messages, \bigint blocks, \bigint count, \bigint size) {
    \bigint rows = 0;
    maintaining 0 <= i <= size && areCounts(rows, messages, blocks, count, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) rows = put(rows, i, countsOfMessage(at(messages, i), blocks, count));
    return rows;
  }

  public normal_behavior
    requires size >= 0 && (\forall \bigint j; 0 <= j < size; at(column, j) == at(at(rows, j), b));
    ensures received(rows, w, b, size) == cost(w, column, size);
  model public static pure boolean columnIsCost(\bigint rows, \bigint w, \bigint column, \bigint b, \bigint size) {
    unfoldReceived(rows, w, b, 0); unfoldCost(w, column, 0);
    maintaining 0 <= i <= size && received(rows, w, b, i) == cost(w, column, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldReceived(rows, w, b, i + 1); unfoldCost(w, column, i + 1); }
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, symbols) && n >= 1 && count >= 0 && symbols == count * n
        && size == power(power(m, n), count) && size >= 0;
    requires spendsOnEach(spent, messages, power(m, n), count) && areCounts(rows, messages, power(m, n), count, size)
        && 0 <= b < power(m, n);
    ensures received(rows, at(source, symbols), b, size) == count * at(at(source, n), b);
  model public static pure boolean meanCountOfBlock(
      \bigint source, \bigint m, \bigint n, \bigint count, \bigint symbols, \bigint spent, \bigint messages,
      \bigint rows, \bigint b, \bigint size) {
    \bigint counts = noCounts(at(source, symbols), messages, b, size);
    \bigint before = 0;
    maintaining 0 <= t <= count && before == t * n && cost(at(source, symbols), counts, size)
        == t * at(at(source, n), b);
    maintaining (\forall \bigint j; 0 <= j < size; at(counts, j) == occurrences(at(messages, j), t, b) : at(counts, j));
    decreases count - t;
    for (\bigint t = 0; t != count; t = t + 1) {
      counts = countNextBlock(source, m, n, count, symbols, spent, messages, counts, b, t, before);
      before = before + n;
    }
    columnIsCost(rows, at(source, symbols), counts, b, size);
    return true;
  }
  @*/
}
