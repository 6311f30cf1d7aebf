package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.parsing.lemmas.FairBets.*;
model import static proofs.parsing.lemmas.ParsedWords.*;
model import static spec.Blocks.*;
model import static spec.Parses.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * A gambler buys the ticket of {@link FairBets} on word k if the words before it are the chosen
 * ones. No letter changes the mean gain, so it stays 0.
 */
public final class BetGains {
  private BetGains() {}

  /*@
  // What the ticket is worth after block b, less what it cost.
  public normal_behavior
    ensures \result == (parseBegins(up, edge, n, d, length, b, chosen, k)
        ? at(worth, parsed(up, edge, n, d, length, b, k)) - at(worth, 0) : 0);
  model public static pure helper \bigint gain(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint chosen, \bigint k, \bigint worth, \bigint length, \bigint b) {
    return parseBegins(up, edge, n, d, length, b, chosen, k)
        ? at(worth, parsed(up, edge, n, d, length, b, k)) - at(worth, 0) : 0;
  }

  // The gains after all the blocks of one length.
  public normal_behavior
    requires count >= 0;
    ensures (\forall \bigint b; 0 <= b < count; at(\result, b) == gain(up, edge, n, d, chosen, k, worth, length, b));
  model public static pure \bigint gainsOf(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint chosen, \bigint k, \bigint worth, \bigint length, \bigint count) {
    \bigint gains = 0;
    maintaining 0 <= j <= count;
    maintaining (\forall \bigint b; 0 <= b < j; at(gains, b) == gain(up, edge, n, d, chosen, k, worth, length, b));
    decreases count - j;
    for (\bigint j = 0; j < count; j = j + 1) {
      gains = put(gains, j, gain(up, edge, n, d, chosen, k, worth, length, j));
    }
    return gains;
  }

  // Only a letter of word k changes the gain.
  public normal_behavior
    requires isComplete(up, edge, n, d) && n >= 1 && !isLeaf(up, n, 0) && k >= 0 && t >= 0;
    requires isExtension(d, b, a, longer) && u == parsed(up, edge, n, d, t, b, k);
    ensures gain(up, edge, n, d, chosen, k, worth, t + 1, longer)
        == (parseBegins(up, edge, n, d, t, b, chosen, k) && !isLeaf(up, n, u)
            ? at(worth, childBy(up, edge, n, u, a)) - at(worth, 0) : gain(up, edge, n, d, chosen, k, worth, t, b));
  model public static pure boolean gainFollowsWord(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint chosen, \bigint k, \bigint worth, \bigint t, \bigint b, \bigint a, \bigint longer, \bigint u) {
    wordsTakeTurns(up, edge, n, d, t, b, k);
    unfoldParsed(up, edge, n, d, t + 1, longer, k);
    unfoldParseBegins(up, edge, n, d, t, b, chosen, k);
    if (k == 0 || isLeaf(up, n, parsed(up, edge, n, d, t, b, k - 1))) {
      finishedWordsStay(up, edge, n, d, t + 1, b, a, longer, chosen, k);
    }
    return true;
  }

  // One more term of a weighted sum of gains, each a common base and perhaps a price on top.
  public normal_behavior
    requires a >= 0 && (wins ? isShare(price, at(gains, a) - base, at(w, a), total) : at(gains, a) == base);
    ensures cost(w, gains, a + 1) - base * sum(w, a + 1)
        == cost(w, gains, a) - base * sum(w, a) + (wins ? price * total : 0);
  model public static pure boolean letterAddsShare(
      \bigint w, \bigint gains, \bigint a, \bigint base, boolean wins, \bigint price, \bigint total) {
    unfoldCost(w, gains, a + 1); unfoldSum(w, a + 1); openShare(0);
    return true;
  }

  // The gain after the letter a is such a term.
  public normal_behavior
    requires isComplete(up, edge, n, d) && !isLeaf(up, n, 0) && k >= 0 && t >= 0 && isExtension(d, b, a, longer);
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn);
    requires u == parsed(up, edge, n, d, t, b, k) && 0 <= u < n;
    requires open == (parseBegins(up, edge, n, d, t, b, chosen, k) && !isLeaf(up, n, u));
    requires base == (open ? -at(worth, 0) : gain(up, edge, n, d, chosen, k, worth, t, b));
    ensures \result == gain(up, edge, n, d, chosen, k, worth, t + 1, longer);
    ensures open && at(turn, u) == a ? isShare(at(worth, u), \result - base, at(w, a), sum(w, d)) : \result == base;
  model public static pure \bigint nextGain(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn,
      \bigint t, \bigint b, \bigint a, \bigint longer, \bigint u, boolean open, \bigint base) {
    gainFollowsWord(up, edge, n, d, chosen, k, worth, t, b, a, longer, u);
    if (open) oneChildHasShare(up, edge, n, w, d, target, worth, turn, u, a, nextNode(up, edge, n, d, u, a));
    return gain(up, edge, n, d, chosen, k, worth, t + 1, longer);
  }

  // The extensions of block b start at b d.
  public normal_behavior
    requires b >= 0 && start == b * d && 0 <= a < d;
    ensures \result == start + a && isExtension(d, b, a, \result);
  model public static pure \bigint extension(\bigint d, \bigint b, \bigint start, \bigint a) {
    cellHasIndex(b, a, b + 1, d, start + a);
    return start + a;
  }

  // Over the next letter, the mean gain is the present gain.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && !isLeaf(up, n, 0) && 0 <= target < n && isLeaf(up, n, target);
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && k >= 0 && t >= 0 && b >= 0 && start == b * d;
    requires (\forall \bigint a; 0 <= a < d; at(next, a) == gain(up, edge, n, d, chosen, k, worth, t + 1, start + a));
    requires present == gain(up, edge, n, d, chosen, k, worth, t, b);
    ensures cost(w, next, d) == present * sum(w, d);
  model public static pure boolean letterIsFair(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn,
      \bigint t, \bigint b, \bigint start, \bigint next, \bigint present) {
    wordsTakeTurns(up, edge, n, d, t, b, k);
    \bigint u = parsed(up, edge, n, d, t, b, k), price = at(worth, u), total = sum(w, d);
    boolean open = parseBegins(up, edge, n, d, t, b, chosen, k) && !isLeaf(up, n, u);
    \bigint base = open ? -at(worth, 0) : present;
    if (open) lostOrOnTheWay(up, edge, n, w, d, target, worth, turn, u);
    boolean onTheWay = open && at(turn, u) >= 0;
    assert present == base + (onTheWay ? price : 0);
    unfoldCost(w, next, 0); unfoldSum(w, 0);
    maintaining 0 <= a <= d;
    maintaining cost(w, next, a) - base * sum(w, a) == (onTheWay && at(turn, u) < a ? price * total : 0);
    decreases d - a;
    for (\bigint a = 0; a != d; a = a + 1) {
      nextGain(up, edge, n, w, d, chosen, k, target, worth, turn, t, b, a, extension(d, b, start, a), u, open, base);
      letterAddsShare(w, next, a, base, open && at(turn, u) == a, price, total);
    }
    return true;
  }

  // The d entries from start on.
  public normal_behavior
    requires d >= 0;
    ensures (\forall \bigint a; 0 <= a < d; at(\result, a) == at(s, start + a) : at(\result, a));
  model public static pure \bigint entriesFrom(\bigint s, \bigint start, \bigint d) {
    \bigint part = 0;
    maintaining 0 <= j <= d && (\forall \bigint a; 0 <= a < j; at(part, a) == at(s, start + a) : at(part, a));
    decreases d - j;
    for (\bigint j = 0; j < d; j = j + 1) part = put(part, j, at(s, start + j));
    return part;
  }

  // Two weighted sums grow in proportion if their terms are.
  public normal_behavior
    requires i >= 0 && a >= 0 && at(blocks, i) == weight * at(w, a) && at(gains, i) == at(next, a);
    ensures cost(blocks, gains, i + 1) - weight * cost(w, next, a + 1)
        == cost(blocks, gains, i) - weight * cost(w, next, a);
  model public static pure boolean termsInProportion(
      \bigint blocks, \bigint gains, \bigint i, \bigint w, \bigint next, \bigint a, \bigint weight) {
    unfoldCost(blocks, gains, i + 1); unfoldCost(w, next, a + 1);
    return true;
  }

  // The extensions of a block weigh what it does, times the weights of the letters.
  public normal_behavior
    requires d >= 1 && t >= 0 && areBlocks(blocks, w, d, t + 1) && 0 <= b < power(d, t) && start == b * d;
    requires (\forall \bigint a; 0 <= a < d; at(next, a) == at(gains, start + a) : at(next, a));
    requires weight == blockWeight(w, d, t, b);
    ensures cost(blocks, gains, start + d) == cost(blocks, gains, start) + weight * cost(w, next, d);
  model public static pure boolean extensionsFactor(\bigint blocks, \bigint gains, \bigint w, \bigint d,
      \bigint t, \bigint b, \bigint start, \bigint next, \bigint weight) {
    unfoldCost(w, next, 0);
    maintaining 0 <= a <= d;
    maintaining cost(blocks, gains, start + a) - weight * cost(w, next, a) == cost(blocks, gains, start);
    decreases d - a;
    for (\bigint a = 0; a != d; a = a + 1) {
      extendBlock(blocks, w, d, t, b, start, a);
      termsInProportion(blocks, gains, start + a, w, next, a, weight);
    }
    return true;
  }

  // So a block's extensions add the total weight times what it adds.
  public normal_behavior
    requires b >= 0 && added == at(blocks, b) * mean && mean == at(gains, b) * total;
    ensures total * cost(blocks, gains, b + 1) == total * cost(blocks, gains, b) + added;
  model public static pure boolean blockAddsMultiple(
      \bigint blocks, \bigint gains, \bigint b, \bigint total, \bigint mean, \bigint added) {
    unfoldCost(blocks, gains, b + 1);
    return true;
  }

  // The extensions of a block are among the longer blocks.
  public normal_behavior
    requires d >= 1 && t >= 0 && 0 <= b <= power(d, t) && start == b * d;
    ensures start >= 0 && (b < power(d, t) ? start + d <= power(d, t + 1) : start == power(d, t + 1));
  model public static pure boolean extensionsFit(\bigint d, \bigint t, \bigint b, \bigint start) {
    unfoldPower(d, t + 1);
    assert b < power(d, t) ==> (power(d, t) - b - 1) * d >= 0;
    return true;
  }

  // What the extensions of block b add to the weighted gains.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && !isLeaf(up, n, 0) && 0 <= target < n && isLeaf(up, n, target);
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && k >= 0 && t >= 0;
    requires 0 <= b < power(d, t) && start == b * d && areBlocks(longer, w, d, t + 1);
    requires at(blocks, b) == blockWeight(w, d, t, b) && at(gains, b) == gain(up, edge, n, d, chosen, k, worth, t, b);
    requires (\forall \bigint c; 0 <= c < power(d, t + 1);
        at(later, c) == gain(up, edge, n, d, chosen, k, worth, t + 1, c));
    ensures cost(longer, later, start + d) - sum(w, d) * cost(blocks, gains, b + 1)
        == cost(longer, later, start) - sum(w, d) * cost(blocks, gains, b);
  model public static pure boolean blockIsFair(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn,
      \bigint t, \bigint blocks, \bigint gains, \bigint longer, \bigint later, \bigint b, \bigint start) {
    extensionsFit(d, t, b, start);
    \bigint next = entriesFrom(later, start, d);
    letterIsFair(up, edge, n, w, d, chosen, k, target, worth, turn, t, b, start, next, at(gains, b));
    extensionsFactor(longer, later, w, d, t, b, start, next, at(blocks, b));
    return blockAddsMultiple(blocks, gains, b, sum(w, d), cost(w, next, d), at(blocks, b) * cost(w, next, d));
  }

  // One more letter keeps a mean gain of 0.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && !isLeaf(up, n, 0) && 0 <= target < n && isLeaf(up, n, target);
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && k >= 0 && t >= 0;
    requires areBlocks(blocks, w, d, t) && areBlocks(longer, w, d, t + 1) && cost(blocks, gains, power(d, t)) == 0;
    requires (\forall \bigint b; 0 <= b < power(d, t); at(gains, b) == gain(up, edge, n, d, chosen, k, worth, t, b));
    requires (\forall \bigint c; 0 <= c < power(d, t + 1);
        at(later, c) == gain(up, edge, n, d, chosen, k, worth, t + 1, c));
    ensures cost(longer, later, power(d, t + 1)) == 0;
  model public static pure boolean letterKeepsMeanGain(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn,
      \bigint t, \bigint blocks, \bigint gains, \bigint longer, \bigint later) {
    powerIsPositive(d, t); unfoldCost(blocks, gains, 0); unfoldCost(longer, later, 0);
    \bigint start = 0;
    maintaining 0 <= b <= power(d, t) && start == b * d;
    maintaining cost(longer, later, start) == sum(w, d) * cost(blocks, gains, b);
    decreases power(d, t) - b;
    for (\bigint b = 0; b != power(d, t); b = b + 1) {
      blockIsFair(up, edge, n, w, d, chosen, k, target, worth, turn, t, blocks, gains, longer, later, b, start);
      start = start + d;
    }
    return extensionsFit(d, t, power(d, t), start);
  }

  // Before the first letter nothing is gained.
  public normal_behavior
    requires d >= 1;
    requires (\forall \bigint b; 0 <= b < power(d, 0); at(gains, b) == gain(up, edge, n, d, chosen, k, worth, 0, b));
    ensures cost(blocks, gains, power(d, 0)) == 0;
  model public static pure boolean firstGainIsZero(\bigint up, \bigint edge, \bigint n, \bigint d,
      \bigint chosen, \bigint k, \bigint worth, \bigint blocks, \bigint gains) {
    unfoldPower(d, 0); unfoldParsed(up, edge, n, d, 0, 0, k);
    assert at(gains, 0) == 0;
    unfoldCost(blocks, gains, 0); unfoldCost(blocks, gains, 1);
    return true;
  }

  // So the mean gain is 0 after any number of letters. The result lists the gains.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && !isLeaf(up, n, 0) && 0 <= target < n && isLeaf(up, n, target);
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && k >= 0;
    requires length >= 0 && areBlocks(messages, w, d, length);
    ensures cost(messages, \result, power(d, length)) == 0 && (\forall \bigint b; 0 <= b < power(d, length);
        at(\result, b) == gain(up, edge, n, d, chosen, k, worth, length, b));
  model public static pure \bigint meanGainIsZero(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn, \bigint length, \bigint messages) {
    powerIsPositive(d, 0);
    \bigint blocks = length == 0 ? messages : blocksOf(w, d, 0);
    \bigint gains = gainsOf(up, edge, n, d, chosen, k, worth, 0, power(d, 0));
    firstGainIsZero(up, edge, n, d, chosen, k, worth, blocks, gains);
    maintaining 0 <= t <= length && areBlocks(blocks, w, d, t) && (t == length ==> blocks == messages);
    maintaining cost(blocks, gains, power(d, t)) == 0;
    maintaining (\forall \bigint b; 0 <= b < power(d, t); at(gains, b) == gain(up, edge, n, d, chosen, k, worth, t, b));
    decreases length - t;
    for (\bigint t = 0; t != length; t = t + 1) {
      powerIsPositive(d, t + 1);
      \bigint longer = t + 1 == length ? messages : blocksOf(w, d, t + 1);
      \bigint later = gainsOf(up, edge, n, d, chosen, k, worth, t + 1, power(d, t + 1));
      letterKeepsMeanGain(up, edge, n, w, d, chosen, k, target, worth, turn, t, blocks, gains, longer, later);
      blocks = longer; gains = later;
    }
    return gains;
  }
  @*/
}
