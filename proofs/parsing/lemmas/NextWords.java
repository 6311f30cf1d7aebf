package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.parsing.lemmas.BetGains.*;
model import static proofs.parsing.lemmas.FairBets.*;
model import static proofs.parsing.lemmas.ParsedWords.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Parses.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** Whatever the words so far, the next word is a leaf with the probability of that leaf. */
public final class NextWords {
  private NextWords() {}

  /*@
  // Every message begins with no words.
  public normal_behavior
    requires isSource(w, d) && length >= 0;
    ensures parseProbability(up, edge, n, w, d, length, chosen, 0) == 1;
  model public static pure boolean noChoiceIsCertain(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint length, \bigint chosen) {
    \bigint messages = blocksOf(w, d, length);
    entropyOfBlocks(messages, w, d, length);
    unfoldSum(messages, 0); unfoldParseWeight(up, edge, n, w, d, length, chosen, 0, 0);
    maintaining 0 <= b <= power(d, length) && parseWeight(up, edge, n, w, d, length, chosen, 0, b) == sum(messages, b);
    decreases power(d, length) - b;
    for (\bigint b = 0; b < power(d, length); b = b + 1) {
      unfoldParseBegins(up, edge, n, d, length, b, chosen, 0);
      unfoldSum(messages, b + 1); unfoldParseWeight(up, edge, n, w, d, length, chosen, 0, b + 1);
    }
    unfoldParseProbability(up, edge, n, w, d, length, chosen, 0);
    return scalingKeepsOrder(power(sum(w, d), length), parseProbability(up, edge, n, w, d, length, chosen, 0), 1);
  }

  // A long message has a next word, so to ask for any word is to ask nothing.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && n >= 1 && k >= 0 && length >= (k + 1) * n;
    requires at(chosen, k) == 0 && count >= 0;
    ensures parseWeight(up, edge, n, w, d, length, chosen, k + 1, count)
        == parseWeight(up, edge, n, w, d, length, chosen, k, count);
  model public static pure boolean anyWordIsCertain(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint length, \bigint chosen, \bigint k, \bigint count) {
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k, 0);
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k + 1, 0);
    maintaining 0 <= b <= count && parseWeight(up, edge, n, w, d, length, chosen, k + 1, b)
        == parseWeight(up, edge, n, w, d, length, chosen, k, b);
    decreases count - b;
    for (\bigint b = 0; b != count; b = b + 1) {
      wordIsFinished(up, edge, n, d, length, b, k);
      unfoldParseBegins(up, edge, n, d, length, b, chosen, k + 1);
      unfoldParseWeight(up, edge, n, w, d, length, chosen, k, b + 1);
      unfoldParseWeight(up, edge, n, w, d, length, chosen, k + 1, b + 1);
    }
    return true;
  }

  // After a long message the gambler has the prize or not, and has paid or not.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && k >= 0 && length >= (k + 1) * n && b >= 0;
    requires target == at(chosen, k) && 0 < target < n && isFairBelow(up, edge, n, w, d, target, 0, worth, turn);
    ensures gain(up, edge, n, d, chosen, k, worth, length, b)
        == (parseBegins(up, edge, n, d, length, b, chosen, k + 1) ? at(worth, target) : 0)
            - (parseBegins(up, edge, n, d, length, b, chosen, k) ? at(worth, 0) : 0);
  model public static pure boolean betIsSettled(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn, \bigint length, \bigint b) {
    wordIsFinished(up, edge, n, d, length, b, k);
    unfoldParseBegins(up, edge, n, d, length, b, chosen, k + 1);
    \bigint word = parsed(up, edge, n, d, length, b, k);
    return word == target || lostOrOnTheWay(up, edge, n, w, d, target, worth, turn, word);
  }

  // What one message adds to the weighted gains, the prizes and the payments.
  public normal_behavior
    requires b >= 0 && at(messages, b) == blockWeight(w, d, length, b);
    requires at(gains, b) == (parseBegins(up, edge, n, d, length, b, chosen, k + 1) ? prize : 0)
        - (parseBegins(up, edge, n, d, length, b, chosen, k) ? price : 0);
    requires cost(messages, gains, b) == prize * parseWeight(up, edge, n, w, d, length, chosen, k + 1, b)
        - price * parseWeight(up, edge, n, w, d, length, chosen, k, b);
    ensures cost(messages, gains, b + 1) == prize * parseWeight(up, edge, n, w, d, length, chosen, k + 1, b + 1)
        - price * parseWeight(up, edge, n, w, d, length, chosen, k, b + 1);
  model public static pure boolean messageKeepsAccounts(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint length, \bigint chosen, \bigint k, \bigint messages, \bigint gains, \bigint prize, \bigint price,
      \bigint b) {
    unfoldCost(messages, gains, b + 1);
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k, b + 1);
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k + 1, b + 1);
    return true;
  }

  // As the mean gain is 0, the prizes balance the payments.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && !isLeaf(up, n, 0) && k >= 0 && length >= (k + 1) * n;
    requires target == at(chosen, k) && 0 < target < n && isLeaf(up, n, target) && length >= 0;
    requires isFairBelow(up, edge, n, w, d, target, 0, worth, turn);
    requires prize == at(worth, target) && price == at(worth, 0);
    ensures prize * parseWeight(up, edge, n, w, d, length, chosen, k + 1, power(d, length))
        == price * parseWeight(up, edge, n, w, d, length, chosen, k, power(d, length));
  model public static pure boolean prizesBalancePayments(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint length, \bigint chosen, \bigint k, \bigint target, \bigint worth, \bigint turn,
      \bigint prize, \bigint price) {
    \bigint messages = blocksOf(w, d, length);
    \bigint gains = meanGainIsZero(up, edge, n, w, d, chosen, k, target, worth, turn, length, messages);
    powerIsPositive(d, length); unfoldCost(messages, gains, 0);
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k, 0);
    unfoldParseWeight(up, edge, n, w, d, length, chosen, k + 1, 0);
    maintaining 0 <= b <= power(d, length);
    maintaining cost(messages, gains, b) == prize * parseWeight(up, edge, n, w, d, length, chosen, k + 1, b)
        - price * parseWeight(up, edge, n, w, d, length, chosen, k, b);
    decreases power(d, length) - b;
    for (\bigint b = 0; b != power(d, length); b = b + 1) {
      betIsSettled(up, edge, n, w, d, chosen, k, target, worth, turn, length, b);
      messageKeepsAccounts(up, edge, n, w, d, length, chosen, k, messages, gains, prize, price, b);
    }
    return true;
  }

  // Weights that balance at the odds p are probabilities in the ratio p.
  public normal_behavior
    requires prize > 0 && price == prize * p && prize * won == price * paid;
    requires total > 0 && total * after == won && total * before == paid;
    ensures after == before * p;
  model public static pure boolean balanceGivesRatio(
      \bigint prize, \bigint price, \bigint won, \bigint paid, \bigint total, \real p, \real after, \real before) {
    scalingKeepsOrder(prize, won, paid * p);
    return scalingKeepsOrder(total, after, before * p);
  }

  // So one more choice multiplies the probability by that of the chosen node.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && n >= 1 && !isLeaf(up, n, 0) && sum(w, d) > 0;
    requires k >= 0 && length >= 0 && length >= (k + 1) * n;
    requires target == at(chosen, k) && (target == 0 || 0 < target < n && isLeaf(up, n, target));
    ensures parseProbability(up, edge, n, w, d, length, chosen, k + 1)
        == parseProbability(up, edge, n, w, d, length, chosen, k) * reach(up, edge, w, d, target);
  model public static pure boolean nextWordIsFresh(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint length, \bigint chosen, \bigint k, \bigint target) {
    powerIsPositive(d, length); powerIsPositive(sum(w, d), length);
    \bigint bet = fairBet(up, edge, n, w, d, target), prize = at(worthOf(bet), target), price = at(worthOf(bet), 0);
    if (target == 0) anyWordIsCertain(up, edge, n, w, d, length, chosen, k, power(d, length));
    else prizesBalancePayments(up, edge, n, w, d, length, chosen, k, target, worthOf(bet), turnOf(bet), prize, price);
    unfoldParseProbability(up, edge, n, w, d, length, chosen, k);
    unfoldParseProbability(up, edge, n, w, d, length, chosen, k + 1);
    return balanceGivesRatio(prize, price, parseWeight(up, edge, n, w, d, length, chosen, k + 1, power(d, length)),
        parseWeight(up, edge, n, w, d, length, chosen, k, power(d, length)), power(sum(w, d), length),
        reach(up, edge, w, d, target), parseProbability(up, edge, n, w, d, length, chosen, k + 1),
        parseProbability(up, edge, n, w, d, length, chosen, k));
  }

  // And that keeps the product rule.
  public normal_behavior
    requires isComplete(up, edge, n, d) && d >= 1 && n >= 1 && !isLeaf(up, n, 0) && sum(w, d) > 0;
    requires areChoices(up, n, chosen, k) && 0 <= i < k && length >= 0 && length >= k * n;
    requires parseProbability(up, edge, n, w, d, length, chosen, i) == productOfReaches(up, edge, w, d, chosen, i);
    ensures parseProbability(up, edge, n, w, d, length, chosen, i + 1)
        == productOfReaches(up, edge, w, d, chosen, i + 1);
  model public static pure boolean choiceKeepsProduct(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint length, \bigint chosen, \bigint k, \bigint i) {
    scaleKeepsOrder(i + 1, k, n);
    nextWordIsFresh(up, edge, n, w, d, length, chosen, i, at(chosen, i));
    unfoldProductOfReaches(up, edge, w, d, chosen, i + 1);
    return true;
  }
  @*/
}
