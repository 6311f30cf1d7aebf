package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * A discrete memoryless channel, as a sequence of rows with one total: {@code at(at(rows, x), y)}
 * is the weight of the output y for the input x. Information is in nats.
 */
public final class Channels {
  private Channels() {}

  /*@
  public normal_behavior
    ensures \result == (inputs >= 1 && (\forall \bigint x; 0 <= x < inputs; isSource(at(rows, x), outputs)
        && sum(at(rows, x), outputs) == sum(at(rows, 0), outputs)));
  model public static pure helper boolean isChannel(\bigint rows, \bigint inputs, \bigint outputs);

  // The weight of the output y, from the first k inputs, when they have the weights p.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint received(\bigint rows, \bigint p, \bigint y, \bigint k);

  public normal_behavior
    ensures k == 0 ==> received(rows, p, y, k) == 0;
    ensures k > 0 ==> received(rows, p, y, k) == received(rows, p, y, k - 1) + at(p, k - 1) * at(at(rows, k - 1), y);
  model public static pure helper boolean unfoldReceived(\bigint rows, \bigint p, \bigint y, \bigint k);

  // The input has the law p, and q is then the law of the output.
  public normal_behavior
    ensures \result == (isChannel(rows, inputs, outputs) && isSource(p, inputs)
        && (\forall \bigint y; 0 <= y < outputs; at(q, y) == received(rows, p, y, inputs)));
  model public static pure helper boolean sends(\bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q);

  // The sum of p[x] times the entropy of row x, over the first k inputs.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real noise(\bigint rows, \bigint outputs, \bigint p, \bigint k);

  public normal_behavior
    ensures k == 0 ==> noise(rows, outputs, p, k) == 0;
    ensures k > 0 ==> noise(rows, outputs, p, k) == noise(rows, outputs, p, k - 1) + at(p, k - 1) * entropy(at(rows, k
        - 1), outputs);
  model public static pure helper boolean unfoldNoise(\bigint rows, \bigint outputs, \bigint p, \bigint k);

  // I(p): the entropy of the output, less its entropy given the input.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real mutualInformation(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q);

  public normal_behavior
    requires sum(p, inputs) > 0;
    ensures mutualInformation(rows, inputs, outputs, p, q)
        == entropy(q, outputs) - noise(rows, outputs, p, inputs) / sum(p, inputs);
  model public static pure helper boolean unfoldMutualInformation(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q);

  // The law guess rules out no output that the channel can give, and each row's divergence from it, the cross
  // entropy less the entropy, lies from low to high.
  public normal_behavior
    ensures \result == (isSource(guess, outputs) && (\forall \bigint x, y; 0 <= x < inputs && 0 <= y < outputs
        && at(at(rows, x), y) > 0; at(guess, y) > 0)
        && (\forall \bigint x; 0 <= x < inputs; low
        <= crossEntropy(at(rows, x), guess, sum(guess, outputs), outputs) - entropy(at(rows, x), outputs) <= high));
  model public static pure helper boolean divergencesBetween(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint guess, \real low, \real high);

  // Two inputs, each of which arrives with the weight kept and becomes the other with the weight flipped.
  public normal_behavior
    ensures \result == (at(at(rows, 0), 0) == kept && at(at(rows, 0), 1) == flipped && at(at(rows, 1), 0) == flipped
        && at(at(rows, 1), 1) == kept);
  model public static pure helper heap_free boolean isSymmetric(\bigint rows, \bigint kept, \bigint flipped);

  // Two inputs and three outputs, of which the middle one is the erasure.
  public normal_behavior
    ensures \result == (at(at(rows, 0), 0) == kept && at(at(rows, 0), 1) == erased && at(at(rows, 0), 2) == 0
        && at(at(rows, 1), 0) == 0 && at(at(rows, 1), 1) == erased && at(at(rows, 1), 2) == kept);
  model public static pure helper heap_free boolean isErasure(\bigint rows, \bigint kept, \bigint erased);
  @*/
}
