package proofs.entropy;

/*@
model import static proofs.entropy.lemmas.Deviations.*;
model import static proofs.entropy.lemmas.IndependentSums.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Moments.*;
model import static spec.Sums.*;
@*/

/** Chebyshev's inequality, and the weak law of large numbers with its rate. */
public final class WeakLaw {
  private WeakLaw() {}

  /*@
  // Outcome k has the weight w[k] and the value x[k] / scale.
  public normal_behavior
    requires isSource(w, m) && scale > 0 && epsilon > 0;
    ensures epsilon * epsilon > 0;
    ensures chanceFurther(w, x, scale, m, expectation(w, x, scale, m), epsilon)
        <= varianceOf(w, x, scale, m) / (epsilon * epsilon);
  model public static pure boolean theoremChebyshev(\bigint w, \bigint x, \real scale, \bigint m, \real epsilon) {
    unfoldVarianceOf(w, x, scale, m);
    chanceIsWithinMeanSquare(w, x, scale, m, expectation(w, x, scale, m), epsilon, varianceOf(w, x, scale, m));
    return true;
  }

  // The n copies come out as block b with the weight blocks[b], and then average sums[b] / (n * scale).
  public normal_behavior
    requires isSource(w, m) && scale > 0 && epsilon > 0;
    requires n >= 1 && areBlocks(blocks, w, m, n) && areSumsOverBlocks(sums, x, m, n);
    ensures n * epsilon * epsilon > 0;
    ensures chanceFurther(blocks, sums, n * scale, power(m, n), expectation(w, x, scale, m), epsilon)
        <= varianceOf(w, x, scale, m) / (n * epsilon * epsilon);
  model public static pure boolean theorem(
      \bigint w, \bigint x, \real scale, \bigint m, \bigint n, \bigint blocks, \bigint sums, \real epsilon) {
    \real mean = expectation(w, x, scale, m);
    \real share = varianceOf(w, x, scale, m) / n;
    entropyOfBlocks(blocks, w, m, n);
    averagingDividesVariance(blocks, sums, n * scale, w, x, scale, m, n, mean, share);
    chanceIsWithinMeanSquare(blocks, sums, n * scale, power(m, n), mean, epsilon, share);
    divisorsMultiply(varianceOf(w, x, scale, m), n, share, epsilon);
    return true;
  }

  // The values -1/2 and 5/2 with the weights 3, 1: one copy, and ten.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorems() {
    \bigint w = pairOf(3, 1);
    \bigint x = pairOf(-1, 5);
    theoremChebyshev(w, x, 2, 2, 2);
    theorem(w, x, 2, 2, 10, blocksOf(w, 2, 10), sumsOverBlocks(x, 2, 10), 1);
    return true;
  }
  @*/
}
