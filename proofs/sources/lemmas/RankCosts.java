package proofs.sources.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.sources.lemmas.RecencyPlaces.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * What the logarithms of recency ranks add up to. Throughout, the message m has {@code count}
 * blocks out of {@code blocks} possible ones, and block x occurs c[x] times in it.
 */
public final class RankCosts {
  private RankCosts() {}

  /*@
  // Raising one entry raises the sum by as much, and the cost by that many times its factor.
  public normal_behavior
    requires 0 <= x < n && at(q, x) == at(p, x) + more && (\forall \bigint k; k != x; at(q, k) == at(p, k));
    ensures sum(q, n) == sum(p, n) + more && cost(q, c, n) == cost(p, c, n) + more * at(c, x);
  model public static pure boolean raiseOne(\bigint p, \bigint q, \bigint c, \bigint n, \bigint x, \bigint more) {
    unfoldSum(p, 0); unfoldSum(q, 0); unfoldCost(p, c, 0); unfoldCost(q, c, 0);
    maintaining 0 <= i <= n && sum(q, i) == sum(p, i) + (x < i ? more : 0);
    maintaining cost(q, c, i) == cost(p, c, i) + (x < i ? more * at(c, x) : 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(p, i + 1); unfoldSum(q, i + 1); unfoldCost(p, c, i + 1); unfoldCost(q, c, i + 1);
      productOfSum(at(p, i), i == x ? more : 0, at(q, i), at(c, i));
    }
    return true;
  }

  // Counting a block once more adds its surprise to the information.
  public normal_behavior
    requires 0 <= x < n && total > 0 && at(q, x) == at(p, x) + 1 && (\forall \bigint k; k != x; at(q, k) == at(p, k));
    ensures information(q, c, total, n) == information(p, c, total, n) - ln(at(c, x) / total);
  model public static pure boolean countOnceMore(\bigint p, \bigint q, \bigint c, \real total, \bigint n, \bigint x) {
    unfoldInformation(p, c, total, 0); unfoldInformation(q, c, total, 0);
    maintaining 0 <= i <= n;
    maintaining i <= x ==> information(q, c, total, i) == information(p, c, total, i);
    maintaining i > x ==> information(q, c, total, i) == information(p, c, total, i) - ln(at(c, x) / total);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldInformation(p, c, total, i + 1); unfoldInformation(q, c, total, i + 1);
      if (i == x) multipleOfSum(at(p, i), 1, at(q, i), ln(at(c, i) / total));
    }
    return true;
  }

  // Zeros have no sum, cost or information.
  public normal_behavior
    requires n >= 0 && total > 0 && (\forall \bigint k; 0 <= k < n; at(p, k) == 0);
    ensures sum(p, n) == 0 && cost(p, c, n) == 0 && information(p, c, total, n) == 0;
  model public static pure boolean zerosAddNothing(\bigint p, \bigint c, \real total, \bigint n) {
    unfoldSum(p, 0); unfoldCost(p, c, 0); unfoldInformation(p, c, total, 0);
    maintaining 0 <= i <= n && sum(p, i) == 0 && cost(p, c, i) == 0 && information(p, c, total, i) == 0;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(p, i + 1); unfoldCost(p, c, i + 1); unfoldInformation(p, c, total, i + 1);
    }
    return true;
  }

  // Factors of at most `most` cost at most that many times the sum of the weights.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(p, k) <= most && at(c, k) >= 0);
    ensures cost(p, c, n) <= sum(c, n) * most;
  model public static pure boolean costAtMost(\bigint p, \bigint c, \bigint n, \bigint most) {
    unfoldSum(c, 0); unfoldCost(p, c, 0);
    maintaining 0 <= i <= n && cost(p, c, i) <= sum(c, i) * most;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(c, i + 1); unfoldCost(p, c, i + 1);
      scaleKeepsOrder(at(p, i), most, at(c, i)); productOfSum(sum(c, i), at(c, i), sum(c, i + 1), most);
    }
    return true;
  }

  // One step of the definition of occurrences, for all the blocks at once.
  public normal_behavior
    requires blocks >= 0 && t >= 0;
    ensures (\forall \bigint x; 0 <= x < blocks;
        occurrences(m, t, x) == (t == 0 ? 0 : occurrences(m, t - 1, x) + (x == at(m, t - 1) ? 1 : 0)));
  model public static pure boolean allOccurrences(\bigint m, \bigint t, \bigint blocks) {
    maintaining 0 <= i <= blocks && (\forall \bigint x; 0 <= x < i;
        occurrences(m, t, x) == (t == 0 ? 0 : occurrences(m, t - 1, x) + (x == at(m, t - 1) ? 1 : 0)));
    decreases blocks - i;
    for (\bigint i = 0; i < blocks; i = i + 1) unfoldOccurrences(m, t, i);
    return true;
  }

  // No count is negative, and each block of the message is counted.
  public normal_behavior
    requires blocks >= 0 && isMessage(m, count, blocks);
    ensures (\forall \bigint x; 0 <= x < blocks; occurrences(m, count, x) >= 0);
    ensures (\forall \bigint k; 0 <= k < count; occurrences(m, count, at(m, k)) >= 1);
  model public static pure boolean blocksAreCounted(\bigint m, \bigint count, \bigint blocks) {
    allOccurrences(m, 0, blocks);
    maintaining 0 <= t <= count && (\forall \bigint x; 0 <= x < blocks; occurrences(m, t, x) >= 0);
    maintaining (\forall \bigint k; 0 <= k < t; occurrences(m, t, at(m, k)) >= 1);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) allOccurrences(m, t + 1, blocks);
    return true;
  }

  // The counts add up to the length. With u[k] the count of block m[k], the surprises -ln(u[k] / total)
  // along the message add up to the information of the counts.
  public normal_behavior
    requires blocks >= 0 && total > 0 && isMessage(m, count, blocks);
    requires (\forall \bigint x; 0 <= x < blocks; at(c, x) == occurrences(m, count, x));
    requires (\forall \bigint k; 0 <= k < count; at(ones, k) == 1 && at(u, k) == at(c, at(m, k)));
    ensures sum(c, blocks) == count && information(c, c, total, blocks) == information(ones, u, total, count);
  model public static pure boolean surprisesAddUp(
      \bigint m, \bigint count, \bigint blocks, \bigint c, \bigint ones, \bigint u, \real total) {
    \bigint left = c;
    maintaining 0 <= t <= count && (\forall \bigint x; 0 <= x < blocks; at(left, x) == occurrences(m, t, x));
    maintaining sum(c, blocks) - sum(left, blocks) == count - t;
    maintaining information(c, c, total, blocks) - information(left, c, total, blocks)
        == information(ones, u, total, count) - information(ones, u, total, t);
    decreases t;
    for (\bigint t = count; t > 0; t = t - 1) {
      \bigint x = at(m, t - 1);
      \bigint fewer = put(left, x, at(left, x) - 1);
      allOccurrences(m, t, blocks); raiseOne(fewer, left, c, blocks, x, 1);
      countOnceMore(fewer, left, c, total, blocks, x); oneSurprise(ones, u, total, t - 1, at(c, x));
      left = fewer;
    }
    allOccurrences(m, 0, blocks); zerosAddNothing(left, c, total, blocks); unfoldInformation(ones, u, total, 0);
    return true;
  }

  // One step of a sum of surprises.
  public normal_behavior
    requires t >= 0 && total > 0 && at(ones, t) == 1 && at(u, t) == weight;
    ensures information(ones, u, total, t + 1) == information(ones, u, total, t) - ln(weight / total);
  model public static pure boolean oneSurprise(\bigint ones, \bigint u, \real total, \bigint t, \bigint weight) {
    unfoldInformation(ones, u, total, t + 1);
    return true;
  }

  // The ranks of one block add up to at most count + blocks. So, weighted by their blocks' counts, all
  // the ranks r add up to at most that many times the sum of the counts.
  public normal_behavior
    requires blocks >= 0 && isMessage(m, count, blocks) && (\forall \bigint x; 0 <= x < blocks; at(c, x) >= 0);
    requires (\forall \bigint k; 0 <= k < count; at(r, k) == place(m, k, at(m, k)) && at(u, k) == at(c, at(m, k)));
    ensures cost(r, u, count) <= sum(c, blocks) * (count + blocks);
  model public static pure boolean ranksShareTheTime(
      \bigint m, \bigint count, \bigint blocks, \bigint c, \bigint r, \bigint u) {
    \bigint spent = repeated(0, blocks);
    firstPlaces(m, blocks); zerosAddNothing(spent, c, 1, blocks); unfoldCost(r, u, 0);
    maintaining 0 <= t <= count && cost(r, u, t) == cost(spent, c, blocks);
    maintaining (\forall \bigint x; 0 <= x < blocks;
        place(m, t, x) >= 1 && at(spent, x) + place(m, t, x) <= t + blocks);
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      \bigint x = at(m, t);
      \bigint more = put(spent, x, at(spent, x) + at(r, t));
      nextPlaces(m, t, blocks); raiseOne(spent, more, c, blocks, x, at(r, t)); unfoldCost(r, u, t + 1);
      spent = more;
    }
    costAtMost(spent, c, blocks, count + blocks);
    return true;
  }

  // The tangent to the logarithm, at the point 1/share.
  public normal_behavior
    requires log >= 0 && power(2, log) <= n && share > 0;
    ensures log * ln(2) <= n * share - 1 - ln(share);
  model public static pure boolean logBelowTangent(\bigint log, \bigint n, \real share) {
    lnOfPower(2, log); lnKeepsOrder(power(2, log), n);
    lnOfFactors(n * share, n, share); lnBelowTangent(n * share);
    return true;
  }

  // The same with share = weight / total, where unit is 1 / total.
  public normal_behavior
    requires log >= 0 && power(2, log) <= n && weight >= 1 && total > 0 && unit * total == 1;
    ensures log * ln(2) <= (n * weight) * unit - 1 - ln(weight / total);
  model public static pure boolean logBelowSurprise(\bigint log, \bigint n, \bigint weight, \real total, \real unit) {
    \real share = weight / total;
    shareInUnits(n, weight, total, unit, share);
    logBelowTangent(log, n, share);
    return true;
  }

  // The arithmetic of logBelowSurprise.
  public normal_behavior
    requires weight > 0 && total > 0 && unit * total == 1 && share == weight / total;
    ensures share > 0 && n * share == (n * weight) * unit;
  model public static pure boolean shareInUnits(\real n, \real weight, \real total, \real unit, \real share) {
    assert share * total == weight;
    assert share == weight * unit;
    return true;
  }

  // Jensen's inequality: if the numbers r, weighted by u / total, have a mean of at most 1, then their
  // logarithms add up to at most the surprises of u / total.
  public normal_behavior
    requires count >= 0 && total > 0 && cost(r, u, count) <= count * total;
    requires (\forall \bigint k; 0 <= k < count;
        at(ones, k) == 1 && at(u, k) >= 1 && at(logs, k) >= 0 && power(2, at(logs, k)) <= at(r, k));
    ensures sum(logs, count) * ln(2) <= information(ones, u, total, count);
  model public static pure boolean logsBelowSurprises(
      \bigint logs, \bigint r, \bigint ones, \bigint u, \bigint count, \real total) {
    \real unit = positiveRatio(1, total);
    unfoldSum(logs, 0); unfoldCost(r, u, 0); unfoldInformation(ones, u, total, 0);
    maintaining 0 <= t <= count;
    maintaining sum(logs, t) * ln(2) <= information(ones, u, total, t) + cost(r, u, t) * unit - t;
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) addOneLog(logs, r, ones, u, t, total, unit);
    meanAtMostOne(cost(r, u, count), count, total, unit);
    return true;
  }

  // One step of logsBelowSurprises.
  public normal_behavior
    requires t >= 0 && total > 0 && unit * total == 1;
    requires at(ones, t) == 1 && at(u, t) >= 1 && at(logs, t) >= 0 && power(2, at(logs, t)) <= at(r, t);
    requires sum(logs, t) * ln(2) <= information(ones, u, total, t) + cost(r, u, t) * unit - t;
    ensures sum(logs, t + 1) * ln(2) <= information(ones, u, total, t + 1) + cost(r, u, t + 1) * unit - (t + 1);
  model public static pure boolean addOneLog(
      \bigint logs, \bigint r, \bigint ones, \bigint u, \bigint t, \real total, \real unit) {
    unfoldSum(logs, t + 1); unfoldCost(r, u, t + 1); oneSurprise(ones, u, total, t, at(u, t));
    logBelowSurprise(at(logs, t), at(r, t), at(u, t), total, unit);
    multipleOfSum(sum(logs, t), at(logs, t), sum(logs, t + 1), ln(2));
    multipleOfSum(cost(r, u, t), at(r, t) * at(u, t), cost(r, u, t + 1), unit);
    return true;
  }

  // The last step of logsBelowSurprises.
  public normal_behavior
    requires total > 0 && unit > 0 && unit * total == 1 && amount <= count * total;
    ensures amount * unit <= count;
  model public static pure boolean meanAtMostOne(\real amount, \real count, \real total, \real unit) {
    scalingKeepsOrder(unit, amount, count * total);
    return true;
  }
  @*/
}
