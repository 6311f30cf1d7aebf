package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.TreeSums.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * A ticket that pays a prize if a word ends at the leaf {@code target}. At node u it has the fair
 * price worth[u], and turn[u] is the letter that leads on towards the target, or -1 if none does.
 */
public final class FairBets {
  private FairBets() {}

  /*@
  // A bet is the pair of those two sequences.
  public normal_behavior
    ensures worthOf(\result) == worth && turnOf(\result) == turn;
  model public static pure \bigint betOf(\bigint worth, \bigint turn) {
    return put(put(0, 0, worth), 1, turn);
  }

  public normal_behavior
    ensures \result == at(bet, 0);
  model public static pure helper \bigint worthOf(\bigint bet) {
    return at(bet, 0);
  }

  public normal_behavior
    ensures \result == at(bet, 1);
  model public static pure helper \bigint turnOf(\bigint bet) {
    return at(bet, 1);
  }

  // The solver sees the products in `isShare` only where this is called.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openShare(\bigint key) {
    return true;
  }

  // The price above a letter is the price below it, times the letter's probability.
  public normal_behavior
    ensures (\forall \bigint key; openShare(key); \result == (above * total == below * weight));
  model public static pure helper boolean isShare(\bigint above, \bigint below, \bigint weight, \bigint total) {
    return above * total == below * weight;
  }

  // The solver sees the inside of `isFairBelow` only where this is called.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openBet(\bigint key) {
    return true;
  }

  // The prices are fair on the way from top down to the target, and 0 everywhere else.
  public normal_behavior
    ensures (\forall \bigint key; openBet(key); \result == (
        (\forall \bigint v; 0 < v < n && v != top; at(turn, at(up, v)) == at(edge, v)
            ? isShare(at(worth, at(up, v)), at(worth, v), at(w, at(edge, v)), sum(w, d)) : at(worth, v) == 0)
        && (\forall \bigint u; 0 <= u < n && u != target;
            at(turn, u) == -1 && at(worth, u) == 0 || u >= top && 0 <= at(turn, u) < d && !isLeaf(up, n, u))));
  model public static pure helper boolean isFairBelow(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint target, \bigint top, \bigint worth, \bigint turn) {
    ghost boolean holds = (\forall \bigint v; 0 < v < n && v != top; at(turn, at(up, v)) == at(edge, v)
            ? isShare(at(worth, at(up, v)), at(worth, v), at(w, at(edge, v)), sum(w, d)) : at(worth, v) == 0)
        && (\forall \bigint u; 0 <= u < n && u != target;
            at(turn, u) == -1 && at(worth, u) == 0 || u >= top && 0 <= at(turn, u) < d && !isLeaf(up, n, u));
    return holds;
  }

  // The prize alone.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 <= target < n;
    ensures isFairBelow(up, edge, n, w, d, target, target, worthOf(\result), turnOf(\result));
    ensures at(worthOf(\result), target) == prize;
  model public static pure \bigint prizeAlone(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint target, \bigint prize) {
    completeIsTree(up, edge, n, d); openBet(0);
    \bigint worth = put(repeated(0, n), target, prize), turn = repeated(-1, n);
    assert isFairBelow(up, edge, n, w, d, target, target, worth, turn);
    return betOf(worth, turn);
  }

  // Giving the parent of top its fair price lengthens the way by one step.
  public normal_behavior
    requires isComplete(up, edge, n, d) && 0 < top <= target && target < n && parent == at(up, top);
    requires isFairBelow(up, edge, n, w, d, target, top, worth, turn);
    requires isShare(price, at(worth, top), at(w, at(edge, top)), sum(w, d));
    ensures isFairBelow(up, edge, n, w, d, target, parent, worthOf(\result), turnOf(\result));
    ensures at(worthOf(\result), parent) == price && at(worthOf(\result), target) == at(worth, target);
  model public static pure \bigint pricedParent(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint target, \bigint top, \bigint worth, \bigint turn, \bigint parent, \bigint price) {
    completeIsTree(up, edge, n, d); openBet(0);
    child(up, edge, n, d, parent, at(edge, top));
    \bigint worth2 = put(worth, parent, price), turn2 = put(turn, parent, at(edge, top));
    assert at(turn, parent) == -1 && !isLeaf(up, n, parent);
    assert isFairBelow(up, edge, n, w, d, target, parent, worth2, turn2);
    return betOf(worth2, turn2);
  }

  // A price with a factor of the total to spare has a whole share.
  public normal_behavior
    requires spare > 0 && below == factor * power(total, spare) && factor2 == factor * weight;
    ensures \result == factor2 * power(total, spare - 1) && \result * total == below * weight;
    ensures isShare(\result, below, weight, total);
  model public static pure \bigint wholeShare(
      \bigint below, \bigint factor, \bigint spare, \bigint weight, \bigint total, \bigint factor2) {
    unfoldPower(total, spare); openShare(0);
    return factor2 * power(total, spare - 1);
  }

  // A step up divides the node's probability by what it multiplies the price by.
  public normal_behavior
    requires total > 0 && above * total == below * weight && q * total == p * weight;
    ensures above * p == below * q;
  model public static pure boolean stepKeepsProduct(
      \real above, \real below, \real p, \real q, \real weight, \real total) {
    regroup(below, q, total, below * q, p * weight);
    return scalingKeepsOrder(total, above * p, below * q);
  }

  // The price has spare factors of the total. At a node of probability p, it is worth the prize at probability q.
  public normal_behavior
    ensures (\forall \bigint key; openPrice(key);
        \result == (price == factor * power(total, spare) && price * p == prize * q));
  model public static pure helper boolean isPrice(
      \bigint price, \bigint factor, \bigint total, \bigint spare, \real p, \bigint prize, \real q) {
    return price == factor * power(total, spare) && price * p == prize * q;
  }

  // The solver sees the products in `isPrice` only where this is called.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openPrice(\bigint key) {
    return true;
  }

  // A step is a price and its factor.
  public normal_behavior
    ensures priceOf(\result) == price && factorOf(\result) == factor;
  model public static pure \bigint stepOf(\bigint price, \bigint factor) {
    return put(put(0, 0, price), 1, factor);
  }

  public normal_behavior
    ensures \result == at(step, 0);
  model public static pure helper \bigint priceOf(\bigint step) {
    return at(step, 0);
  }

  public normal_behavior
    ensures \result == at(step, 1);
  model public static pure helper \bigint factorOf(\bigint step) {
    return at(step, 1);
  }

  public normal_behavior
    requires total > 0 && spare >= 0;
    ensures \result > 0 && isPrice(\result, 1, total, spare, q, \result, q);
  model public static pure \bigint wholePrize(\bigint total, \bigint spare, \real q) {
    powerIsPositive(total, spare); openPrice(0);
    return power(total, spare);
  }

  public normal_behavior
    requires sum(w, d) > 0 && spare > 0 && 0 <= at(up, top) < top;
    requires isPrice(price, factor, sum(w, d), spare, reach(up, edge, w, d, top), prize, q);
    ensures isShare(priceOf(\result), price, at(w, at(edge, top)), sum(w, d));
    ensures isPrice(
        priceOf(\result), factorOf(\result), sum(w, d), spare - 1, reach(up, edge, w, d, at(up, top)), prize, q);
  model public static pure \bigint priceAbove(\bigint up, \bigint edge, \bigint w, \bigint d, \bigint top,
      \bigint price, \bigint factor, \bigint spare, \bigint prize, \real q) {
    unfoldReach(up, edge, w, d, top);
    return nextPrice(price, factor, sum(w, d), spare, at(w, at(edge, top)),
        reach(up, edge, w, d, top), reach(up, edge, w, d, at(up, top)), prize, q);
  }

  public normal_behavior
    requires total > 0 && spare > 0 && below * total == above * weight;
    requires isPrice(price, factor, total, spare, below, prize, q);
    ensures isShare(priceOf(\result), price, weight, total);
    ensures isPrice(priceOf(\result), factorOf(\result), total, spare - 1, above, prize, q);
  model public static pure \bigint nextPrice(\bigint price, \bigint factor, \bigint total, \bigint spare,
      \bigint weight, \real below, \real above, \bigint prize, \real q) {
    openPrice(0);
    \bigint larger = factor * weight;
    \bigint share = wholeShare(price, factor, spare, weight, total, larger);
    stepKeepsProduct(share, price, above, below, weight, total);
    assert isPrice(share, larger, total, spare - 1, above, prize, q);
    return stepOf(share, larger);
  }

  public normal_behavior
    requires sum(w, d) > 0 && isPrice(price, factor, sum(w, d), spare, reach(up, edge, w, d, 0), prize, q);
    ensures price == prize * q;
  model public static pure boolean priceAtRoot(\bigint up, \bigint edge, \bigint w, \bigint d,
      \bigint price, \bigint factor, \bigint spare, \bigint prize, \real q) {
    unfoldReach(up, edge, w, d, 0);
    return openPrice(0);
  }

  // There is such a ticket in whole numbers, and at the root it costs the prize times the target's probability.
  public normal_behavior
    requires isComplete(up, edge, n, d) && sum(w, d) > 0 && 0 <= target < n;
    ensures isFairBelow(up, edge, n, w, d, target, 0, worthOf(\result), turnOf(\result));
    ensures at(worthOf(\result), target) > 0;
    ensures at(worthOf(\result), 0) == at(worthOf(\result), target) * reach(up, edge, w, d, target);
  model public static pure \bigint fairBet(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint target) {
    \bigint prize = wholePrize(sum(w, d), target, reach(up, edge, w, d, target));
    \bigint bet = prizeAlone(up, edge, n, w, d, target, prize);
    \bigint top = target, price = prize, factor = 1, spare = target;
    maintaining 0 <= top <= spare && top <= target;
    maintaining isFairBelow(up, edge, n, w, d, target, top, worthOf(bet), turnOf(bet));
    maintaining at(worthOf(bet), top) == price && at(worthOf(bet), target) == prize;
    maintaining isPrice(
        price, factor, sum(w, d), spare, reach(up, edge, w, d, top), prize, reach(up, edge, w, d, target));
    decreases top;
    while (top > 0) {
      \bigint parent = parentOf(up, edge, n, d, top);
      \bigint step = priceAbove(up, edge, w, d, top, price, factor, spare, prize, reach(up, edge, w, d, target));
      bet = pricedParent(up, edge, n, w, d, target, top, worthOf(bet), turnOf(bet), parent, priceOf(step));
      top = parent; price = priceOf(step); factor = factorOf(step); spare = spare - 1;
    }
    priceAtRoot(up, edge, w, d, price, factor, spare, at(worthOf(bet), target), reach(up, edge, w, d, target));
    return bet;
  }

  // Away from the target, a node with no turn is worth nothing, and a leaf has no turn.
  public normal_behavior
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && 0 <= u < n && u != target;
    ensures at(turn, u) == -1 && at(worth, u) == 0 || 0 <= at(turn, u) < d && !isLeaf(up, n, u);
  model public static pure boolean lostOrOnTheWay(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint target, \bigint worth, \bigint turn, \bigint u) {
    openBet(0);
    return true;
  }

  // One child brings all of its parent's price, and the others none.
  public normal_behavior
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn) && 0 < v < n && u == at(up, v) && a == at(edge, v);
    ensures at(turn, u) == a ? isShare(at(worth, u), at(worth, v), at(w, a), sum(w, d)) : at(worth, v) == 0;
  model public static pure boolean oneChildHasShare(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint target, \bigint worth, \bigint turn, \bigint u, \bigint a, \bigint v) {
    openBet(0);
    return true;
  }
  @*/
}
