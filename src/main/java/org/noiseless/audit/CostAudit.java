package org.noiseless.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.noiseless.code.Code;
import org.noiseless.code.OptimalLengths;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;

/**
 * The verdicts on what a code costs. The rival is the cheapest code for the same coded symbols,
 * those of weight zero included, and for any symbol that has weight and no codeword. Only costs are
 * compared, so every optimal code passes.
 *
 * @param <S> the symbol type
 */
public final class CostAudit<S> {
  private final Audit<S> audit;
  private final Distribution<S> source;
  private final boolean withinLimit;
  private final List<S> uncoded = new ArrayList<>();
  private final List<S> rivalSymbols = new ArrayList<>();
  private final int[] rivalLengths;
  private final Rational optimalMeanLength;
  private final Rational codedMeanLength;

  CostAudit(Audit<S> audit, Distribution<S> source, OptionalInt maxLength) {
    this.audit = audit;
    this.source = source;
    BigInteger[] all = source.integerWeights();
    int[] lengths = audit.lengthsOf(source.alphabet());
    List<BigInteger> weights = new ArrayList<>(all.length);
    for (int i = 0; i < all.length; i++) {
      S symbol = source.symbols().get(i);
      boolean coded = lengths[i] != 0 || audit.hasCodeword(symbol);
      if (coded || all[i].signum() == 1) {
        rivalSymbols.add(symbol);
        weights.add(all[i]);
        if (!coded) {
          uncoded.add(symbol);
        }
      }
    }
    if (rivalSymbols.size() - uncoded.size() != audit.symbols().size()) {
      for (S symbol : audit.symbols()) {
        if (source.alphabet().indexOf(symbol) == -1) {
          rivalSymbols.add(symbol);
          weights.add(BigInteger.ZERO);
        }
      }
    }
    BigInteger[] rivalWeights = weights.toArray(BigInteger[]::new);
    rivalLengths =
        maxLength.isPresent()
            ? OptimalLengths.limited(rivalWeights, audit.radix(), maxLength.getAsInt())
            : OptimalLengths.of(rivalWeights, audit.radix());
    int longest = audit.length(audit.longest());
    withinLimit = longest <= maxLength.orElse(longest);
    codedMeanLength = source.mean(lengths);
    BigInteger rivalCost = BigInteger.ZERO;
    for (int i = 0; i < rivalLengths.length; i++) {
      rivalCost = rivalCost.add(rivalWeights[i].multiply(BigInteger.valueOf(rivalLengths[i])));
    }
    // A table that spends nothing on a lone symbol is judged by its own convention.
    boolean freeLoneSymbol = longest == 0 && uncoded.isEmpty();
    optimalMeanLength =
        freeLoneSymbol ? Rational.ZERO : Rational.of(rivalCost, source.integerTotal());
  }

  /** Returns the symbols that have weight and no codeword. */
  public List<S> uncoded() {
    return List.copyOf(uncoded);
  }

  /** Returns the sum of probability times length; empty if a symbol with weight has no codeword. */
  public Optional<Rational> meanLength() {
    return uncoded.isEmpty() ? Optional.of(codedMeanLength) : Optional.empty();
  }

  /** Returns the sum of weight times length; empty as for {@link #meanLength}. */
  public Optional<Rational> cost() {
    return meanLength().map(source.totalWeight()::times);
  }

  /** Returns the cost of the cheapest code. */
  public Rational optimalCost() {
    return optimalMeanLength.times(source.totalWeight());
  }

  /** Returns the entropy of the source, in digits of the code's radix. */
  public Real entropy() {
    return source.entropy().inBase(audit.radix());
  }

  /** Returns the mean length less the entropy; empty as for {@link #meanLength}. */
  public Optional<Real> redundancy() {
    return meanLength().map(mean -> Real.of(mean).minus(entropy()));
  }

  /** Tells whether the code is decodable, keeps to the limit, and costs no more than any other. */
  public boolean isOptimal() {
    return audit.isDecodable()
        && withinLimit
        && meanLength().equals(Optional.of(optimalMeanLength));
  }

  /** Returns a prefix-free code at the optimal cost, unless the audited one is optimal. */
  public Optional<Code<S>> better() {
    return isOptimal()
        ? Optional.empty()
        : Optional.of(Code.fromLengths(rivalSymbols, rivalLengths, audit.radix()));
  }
}
