package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.sources.lemmas.WindowMeans.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Stationary.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/** Kac's argument: the mean wait since a block changes little when the look back grows by one. */
public final class WaitingTimes {
  private WaitingTimes() {}

  /*@
  // Histories that share their last limit blocks have the same wait, unless one looks further.
  public normal_behavior
    requires blocks >= 1 && past >= 0 && limit >= 0 && power(blocks, limit) >= 1
        && shorter == past % power(blocks, limit);
    ensures shorter >= 0 && lastSeen(shorter, blocks, b, limit) <= lastSeen(past, blocks, b, limit + 1);
  model public static pure boolean longerLookWaitsLonger(
      \bigint shorter, \bigint past, \bigint blocks, \bigint b, \bigint limit) {
    divide(past, power(blocks, limit));
    \bigint x = shorter;
    \bigint y = past;
    \bigint i = limit;
    maintaining 0 <= i <= limit && x >= 0 && y >= 0 && power(blocks, i) >= 1 && x == y % power(blocks, i);
    maintaining lastSeen(past, blocks, b, limit + 1) - lastSeen(shorter, blocks, b, limit)
        == lastSeen(y, blocks, b, i + 1) - lastSeen(x, blocks, b, i);
    decreases i;
    while (i > 0 && y % blocks != b) {
      shareLastBlock(x, y, blocks, b, i);
      x = x / blocks;
      y = y / blocks;
      i = i - 1;
    }
    if (i > 0) shareLastBlock(x, y, blocks, b, i);
    else {
      unfoldLastSeen(x, blocks, b, 0); unfoldLastSeen(y, blocks, b, 1);
      divide(y, blocks); unfoldLastSeen(y / blocks, blocks, b, 0);
    }
    return true;
  }

  public normal_behavior
    requires blocks >= 1 && x >= 0 && y >= 0 && i > 0 && power(blocks, i) >= 1 && x == y % power(blocks, i);
    ensures x / blocks >= 0 && y / blocks >= 0 && power(blocks, i - 1) >= 1
        && x / blocks == y / blocks % power(blocks, i - 1);
    ensures lastSeen(y, blocks, b, i + 1) - lastSeen(x, blocks, b, i) == (y % blocks == b ? 0
        : lastSeen(y / blocks, blocks, b, i) - lastSeen(x / blocks, blocks, b, i - 1));
  model public static pure boolean shareLastBlock(\bigint x, \bigint y, \bigint blocks, \bigint b, \bigint i) {
    unfoldPower(blocks, i); powerIsPositive(blocks, i - 1);
    cutTwice(y, blocks, power(blocks, i - 1), power(blocks, i));
    divide(x, blocks);
    unfoldLastSeen(x, blocks, b, i); unfoldLastSeen(y, blocks, b, i + 1);
    return true;
  }

  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint j; 0 <= j < size; at(\result, j) == lastSeen(j, blocks, b, limit) : at(\result, j));
  model public static pure \bigint allWaits(\bigint blocks, \bigint b, \bigint limit, \bigint size) {
    \bigint waits = 0;
    maintaining 0 <= i <= size && (\forall \bigint j; 0 <= j < i;
        at(waits, j) == lastSeen(j, blocks, b, limit) : at(waits, j));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) waits = put(waits, i, lastSeen(i, blocks, b, limit));
    return waits;
  }

  // One step on, the wait is one more, unless b has just come.
  public normal_behavior
    requires blocks >= 1 && limit >= 0 && size == power(blocks, limit) && size >= 1 && 0 <= j < blocks * size;
    requires (\forall \bigint k; 0 <= k < size; at(earlier, k) == lastSeen(k, blocks, b, limit) : at(earlier, k));
    requires at(head, j) == at(earlier, j / blocks) && at(tail, j) == at(earlier, j % size);
    requires at(waits, j) == (j % blocks == b ? lastSeen(j / blocks, blocks, b, limit) : 0);
    ensures at(waits, j) + at(tail, j) <= at(head, j) + 1;
  model public static pure boolean waitIsBounded(
      \bigint waits, \bigint head, \bigint tail, \bigint earlier, \bigint blocks, \bigint b, \bigint limit,
      \bigint size, \bigint j) {
    indexHasCell(j, size, blocks); divide(j, size);
    longerLookWaitsLonger(j % size, j, blocks, b, limit);
    unfoldLastSeen(j, blocks, b, limit + 1);
    return true;
  }

  public normal_behavior
    requires weight >= 0 && wait + tail <= head + 1;
    ensures weight * wait + weight * tail <= weight * head + weight;
  model public static pure boolean weighTerms(\bigint weight, \bigint wait, \bigint tail, \bigint head) {
    scaleKeepsOrder(wait + tail, head + 1, weight);
    return true;
  }

  public normal_behavior
    requires isSource(w, size) && (\forall \bigint j; 0 <= j < size; at(waits, j) + at(tail, j) <= at(head, j) + 1);
    ensures cost(w, waits, size) + cost(w, tail, size) <= cost(w, head, size) + sum(w, size);
  model public static pure boolean weighWaits(\bigint w, \bigint waits, \bigint head, \bigint tail, \bigint size) {
    unfoldSum(w, 0); unfoldCost(w, waits, 0); unfoldCost(w, head, 0); unfoldCost(w, tail, 0);
    maintaining 0 <= i <= size && cost(w, waits, i) + cost(w, tail, i) <= cost(w, head, i) + sum(w, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(w, i + 1); unfoldCost(w, waits, i + 1); unfoldCost(w, head, i + 1); unfoldCost(w, tail, i + 1);
      weighTerms(at(w, i), at(waits, i), at(tail, i), at(head, i));
    }
    return true;
  }

  public normal_behavior
    requires areWaits(waits, ends, blocks, b, limit) && size == power(blocks, limit)
        && more == power(blocks, limit + 1) && more >= 0;
    requires (\forall \bigint k; 0 <= k < size; at(earlier, k) == lastSeen(k, blocks, b, limit) : at(earlier, k));
    requires ignoresLast(head, earlier, blocks, more) && ignoresFirst(tail, earlier, size, more);
    ensures (\forall \bigint j; 0 <= j < more; at(waits, j) + at(tail, j) <= at(head, j) + 1);
  model public static pure boolean waitsAreBounded(
      \bigint waits, \bigint ends, \bigint head, \bigint tail, \bigint earlier, \bigint blocks, \bigint b,
      \bigint limit, \bigint size, \bigint more) {
    unfoldPower(blocks, limit + 1);
    maintaining 0 <= i <= more && (\forall \bigint j; 0 <= j < i; at(waits, j) + at(tail, j) <= at(head, j) + 1);
    decreases more - i;
    for (\bigint i = 0; i < more; i = i + 1) waitIsBounded(waits, head, tail, earlier, blocks, b, limit, size, i);
    return true;
  }

  // The wait before the last block and the wait after it have the same mean.
  public normal_behavior
    requires n >= 0 && back == limit * n && isStationary(source, m, back + n)
        && areWaits(waits, ends, power(m, n), b, limit);
    ensures back >= 0 && power(m, back + n) == power(power(m, n), limit + 1);
    ensures cost(at(source, back + n), waits, power(m, back + n)) <= sum(at(source, back + n), power(m, back + n));
  model public static pure boolean meanWaitIsWithinTotal(
      \bigint source, \bigint m, \bigint n, \bigint back, \bigint b, \bigint limit, \bigint waits, \bigint ends) {
    unfoldIsStationary(source, m, back + n); unfoldIsProcess(source, m, back + n);
    powerOfBlocks(m, n, limit, back); powerOfBlocks(m, n, limit + 1, back + n);
    \bigint blocks = power(m, n);
    \bigint size = power(m, back);
    \bigint more = power(m, back + n);
    \bigint earlier = allWaits(blocks, b, limit, size);
    \bigint head = ofHead(earlier, blocks, more);
    \bigint tail = ofTail(earlier, size, more);
    meanOfHead(source, m, back + n, back, n, head, earlier);
    meanOfTail(source, m, back + n, back, n, tail, earlier);
    waitsAreBounded(waits, ends, head, tail, earlier, blocks, b, limit, size, more);
    tablesAgree(source, m, back + n, back + n);
    weighWaits(at(source, back + n), waits, head, tail, more);
    return true;
  }

  public normal_behavior
    requires areWaits(waits, ends, blocks, b, limit)
        && (\forall \bigint j; 0 <= j < blocks; at(isB, j) == (j == b ? 1 : 0));
    ensures ignoresFirst(ends, isB, blocks, power(blocks, limit + 1));
  model public static pure boolean endsIgnoreThePast(
      \bigint waits, \bigint ends, \bigint isB, \bigint blocks, \bigint b, \bigint limit) {
    powerIsPositive(blocks, limit + 1);
    maintaining 0 <= i <= power(blocks, limit + 1) && (\forall \bigint j; 0 <= j < i;
        at(ends, j) == at(isB, j % blocks) : at(ends, j));
    decreases power(blocks, limit + 1) - i;
    for (\bigint i = 0; i < power(blocks, limit + 1); i = i + 1) divide(i, blocks);
    return true;
  }

  public normal_behavior
    requires size >= 0 && (\forall \bigint j; 0 <= j < size; at(ones, j) == 1);
    ensures cost(w, ones, size) == sum(w, size);
  model public static pure boolean onesCostTheTotal(\bigint w, \bigint ones, \bigint size) {
    unfoldSum(w, 0); unfoldCost(w, ones, 0);
    maintaining 0 <= i <= size && cost(w, ones, i) == sum(w, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldSum(w, i + 1); unfoldCost(w, ones, i + 1); }
    return true;
  }

  public normal_behavior
    requires isStationary(source, m, horizon) && 0 <= n <= horizon;
    ensures m >= 1 && isSource(at(source, n), power(m, n)) && sum(at(source, n), power(m, n)) == sourceTotal(source);
  model public static pure boolean everyTableHasTheTotal(\bigint source, \bigint m, \bigint horizon, \bigint n) {
    tablesAgree(source, m, horizon, n);
    \bigint one = repeated(1, 1);
    \bigint ones = repeated(1, power(m, n));
    assert ignoresFirst(ones, one, 1, power(m, n));
    unfoldPower(m, 0); unfoldCost(at(source, 0), one, 0); unfoldCost(at(source, 0), one, 1);
    meanOfTail(source, m, horizon, 0, n, ones, one);
    onesCostTheTotal(at(source, n), ones, power(m, n));
    return true;
  }
  @*/
}
