package org.noiseless.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.noiseless.code.Code;
import org.noiseless.code.OptimalLengths;
import org.noiseless.core.Totals;
import org.noiseless.exact.Basis;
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
  private final List<S> uncoded = new ArrayList<>();
  private final Rational codedMeanLength;
  private final Basis basis;

  /** Empty exactly when the audited code is optimal. */
  private final Optional<Rival<S>> rival;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Rival<S>(List<S> symbols, int[] lengths, Rational meanLength) {}

  CostAudit(Audit<S> audit, Distribution<S> source, OptionalInt maxLength) {
    this.audit = audit;
    this.source = source;
    BigInteger[] weights = source.integerWeights();
    int[] lengths = audit.lengthsOf(source.alphabet());
    for (int i = 0; i < weights.length; i++) {
      S symbol = source.symbols().get(i);
      if (lengths[i] == 0 && weights[i].signum() == 1 && !audit.hasCodeword(symbol)) {
        uncoded.add(symbol);
      }
    }
    codedMeanLength = source.mean(lengths);
    boolean optimal = uncoded.isEmpty() && audit.isOptimal(source, maxLength);
    // A table that spends nothing on a lone symbol is judged by its own convention, not by spec/.
    boolean freeLoneSymbol = audit.length(audit.longest()) == 0 && uncoded.isEmpty();
    rival = optimal || freeLoneSymbol ? Optional.empty() : Optional.of(rival(lengths, maxLength));
    basis = freeLoneSymbol ? Basis.TESTED : audit.basis().and(source.basis());
  }

  private Rival<S> rival(int[] own, OptionalInt maxLength) {
    BigInteger[] all = source.integerWeights();
    List<S> symbols = new ArrayList<>(all.length);
    List<BigInteger> kept = new ArrayList<>(all.length);
    for (int i = 0; i < all.length; i++) {
      S symbol = source.symbols().get(i);
      if (own[i] != 0 || all[i].signum() == 1 || audit.hasCodeword(symbol)) {
        symbols.add(symbol);
        kept.add(all[i]);
      }
    }
    if (symbols.size() - uncoded.size() != audit.symbols().size()) {
      for (S symbol : audit.symbols()) {
        if (source.alphabet().indexOf(symbol) == -1) {
          symbols.add(symbol);
          kept.add(BigInteger.ZERO);
        }
      }
    }
    BigInteger[] weights = kept.toArray(BigInteger[]::new);
    int[] lengths =
        maxLength.isPresent()
            ? OptimalLengths.limited(weights, audit.radix(), maxLength.getAsInt())
            : OptimalLengths.of(weights, audit.radix());
    return new Rival<>(
        symbols, lengths, Rational.of(Totals.costOf(weights, lengths), source.integerTotal()));
  }

  /** Returns what the costs, the mean length and the verdict on optimality rest on. */
  public Basis basis() {
    return basis;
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
    return rival.map(Rival::meanLength).orElse(codedMeanLength).times(source.totalWeight());
  }

  /** Returns the entropy of the source, in digits of the code's radix. */
  public Real entropy() {
    return source.entropy().inBase(audit.radix());
  }

  /** Returns the mean length less the entropy; empty as for {@link #meanLength}. */
  public Optional<Real> redundancy() {
    return meanLength().map(mean -> Real.of(mean, basis).minus(entropy()));
  }

  /** Tells whether the code is decodable, keeps to the limit, and costs no more than any other. */
  public boolean isOptimal() {
    return rival.isEmpty();
  }

  /** Returns a prefix-free code at the optimal cost, unless the audited one is optimal. */
  public Optional<Code<S>> better() {
    return rival.map(best -> Code.fromLengths(best.symbols(), best.lengths(), audit.radix()));
  }
}
