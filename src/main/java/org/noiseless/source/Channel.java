package org.noiseless.source;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.noiseless.core.ChannelOutput;
import org.noiseless.core.Fractions;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * A discrete memoryless channel: a law of the output for each input.
 *
 * <p>A method that takes inputs throws {@link IllegalArgumentException} on an unknown one.
 *
 * @param <I> the type of the inputs
 * @param <O> the type of the outputs
 */
public final class Channel<I, O> {
  /** The most entries in the matrix. */
  public static final int MAX_ENTRIES = 1 << 17;

  /** The most uses of the channel in one {@link #simulate simulation}. */
  public static final int MAX_USES = 10_000_000;

  /** The most bits in all the entries over a common denominator. */
  private static final long MAX_MATRIX_BITS = 1L << 29;

  private static final List<String> BITS = List.of("0", "1");

  private final Alphabet<I> inputs;
  private final List<Distribution<O>> rows;

  /** The rows one after another, scaled to one total. */
  private final BigInteger[] table;

  private Channel(Alphabet<I> inputs, List<Distribution<O>> rows, BigInteger commonTotal) {
    this.inputs = inputs;
    this.rows = rows;
    this.table = rows.stream().flatMap(row -> scaled(row, commonTotal)).toArray(BigInteger[]::new);
  }

  private static Stream<BigInteger> scaled(Distribution<?> row, BigInteger total) {
    BigInteger factor = total.divide(row.integerTotal());
    return Arrays.stream(row.integerWeights())
        .map(
            weight -> {
              BigInteger entry = weight.multiply(factor);
              Basis.confirm(
                  Fractions.compare(entry, total, weight, row.integerTotal()) == 0,
                  "the channel's rows over one denominator");
              return entry;
            });
  }

  /**
   * Returns the channel whose row i holds the weights of the outputs for input i.
   *
   * @throws IllegalArgumentException if a label is repeated, the matrix has another shape or is too
   *     large, or a row is no distribution
   */
  public static <I, O> Channel<I, O> of(
      List<I> inputs, List<O> outputs, List<List<Rational>> matrix) {
    long entries = (long) inputs.size() * outputs.size();
    Limits.checkRange("the number of entries in a channel", entries, 1, MAX_ENTRIES);
    List<Distribution<O>> rows = Matrices.rows(inputs, outputs, matrix);
    BigInteger common = BigInteger.ONE;
    for (Distribution<O> row : rows) {
      common = common.multiply(Rational.of(common, row.integerTotal()).denominator());
      if (entries * common.bitLength() > MAX_MATRIX_BITS) {
        throw new IllegalArgumentException(
            "over a common denominator, the matrix takes more than the limit of 2^29 bits");
      }
    }
    return new Channel<>(Alphabet.of(inputs), rows, common);
  }

  /** Returns the binary symmetric channel, which flips {@code 0} and {@code 1} with chance p. */
  public static Channel<String, String> symmetric(Rational p) {
    Rational kept = ClosedForms.complement(p);
    return of(BITS, BITS, List.of(List.of(kept, p), List.of(p, kept)));
  }

  /** Returns the binary erasure channel, which turns a bit into {@code ?} with chance p. */
  public static Channel<String, String> erasure(Rational p) {
    Rational kept = ClosedForms.complement(p);
    return of(
        BITS,
        List.of("0", "?", "1"),
        List.of(List.of(kept, p, Rational.ZERO), List.of(Rational.ZERO, p, kept)));
  }

  /** Returns the inputs in order. */
  public List<I> inputs() {
    return inputs.symbols();
  }

  /** Returns the outputs in order. */
  public List<O> outputs() {
    return rows.get(0).symbols();
  }

  /** Returns the law of the output for one input. */
  public Distribution<O> row(I input) {
    return rows.get(indexOf(input));
  }

  /** Returns the law of the output when the input has this law. Verified code confirms it. */
  public Distribution<O> output(Distribution<I> input) {
    BigInteger[] p = weightsOf(input);
    BigInteger[] q = new BigInteger[outputs().size()];
    Arrays.fill(q, BigInteger.ZERO);
    for (int cell = 0; cell < table.length; cell++) {
      q[cell % q.length] = q[cell % q.length].add(p[cell / q.length].multiply(table[cell]));
    }
    Basis.confirm(ChannelOutput.isOutput(table, p, q), "the law of the channel's output");
    return Distribution.of(rows.get(0).alphabet(), Arrays.stream(q).map(Rational::of).toList());
  }

  /** Returns the mutual information of input and output when the input has this law. */
  public Information mutualInformation(Distribution<I> input) {
    return mutualInformation(input, output(input));
  }

  private Information mutualInformation(Distribution<I> input, Distribution<O> output) {
    return output.entropy().minus(Mixture.meanEntropy(rows, weightsOf(input)));
  }

  /**
   * Returns the bounds on the capacity that an input law proves. There is no upper bound, and so no
   * result, if the law rules out an output that the channel can give.
   */
  public Optional<Capacity<I>> certify(Distribution<I> input) {
    Distribution<O> output = output(input);
    List<Information> divergences =
        rows.stream().flatMap(row -> row.divergence(output).stream()).toList();
    return divergences.size() == rows.size()
        ? Optional.of(
            new Capacity<>(input, mutualInformation(input, output), Collections.max(divergences)))
        : Optional.empty();
  }

  /**
   * Searches for bounds on the capacity that agree to so many decimal places of a bit. The search
   * has a fixed budget: {@link Capacity#isWithin} tells whether it got there. The bounds are exact
   * either way, as they come from {@link #certify}.
   */
  public Capacity<I> capacity(int places) {
    Limits.checkRange("the number of digits", places, 0, Limits.MAX_DECIMAL_DIGITS);
    return CapacitySearch.run(this, places);
  }

  /** Sends a message through the channel. The same seed gives the same noise. */
  public List<O> transmit(List<I> message, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Sampler<O>> noise = rows.stream().map(Sampler::new).toList();
    return message.stream().map(input -> noise.get(indexOf(input)).draw(random)).toList();
  }

  /**
   * Sends random inputs with this law, and counts the outputs for each input that was drawn. The
   * same seed gives the same counts.
   *
   * @param uses from 1 to {@link #MAX_USES}
   */
  public Map<I, Distribution<O>> simulate(Distribution<I> input, int uses, long seed) {
    Limits.checkRange("the number of uses", uses, 1, MAX_USES);
    input.symbols().forEach(this::indexOf);
    SplittableRandom random = new SplittableRandom(seed);
    Sampler<I> sender = new Sampler<>(input);
    List<Sampler<O>> noise = rows.stream().map(Sampler::new).toList();
    long[][] counts = new long[rows.size()][outputs().size()];
    for (int use = 0; use < uses; use++) {
      int sent = indexOf(sender.draw(random));
      counts[sent][rows.get(sent).alphabet().indexOf(noise.get(sent).draw(random))]++;
    }
    Map<I, Distribution<O>> seen = new LinkedHashMap<>();
    for (int sent = 0; sent < counts.length; sent++) {
      if (Arrays.stream(counts[sent]).sum() > 0) {
        seen.put(inputs().get(sent), Distribution.ofCounts(outputs(), counts[sent]));
      }
    }
    return Collections.unmodifiableMap(seen);
  }

  private BigInteger[] weightsOf(Distribution<I> input) {
    BigInteger[] byRow = new BigInteger[rows.size()];
    Arrays.fill(byRow, BigInteger.ZERO);
    BigInteger[] weights = input.integerWeights();
    for (int i = 0; i < weights.length; i++) {
      byRow[indexOf(input.symbols().get(i))] = weights[i];
    }
    return byRow;
  }

  private int indexOf(I input) {
    int index = inputs.indexOf(input);
    if (index == -1) {
      throw new IllegalArgumentException("the channel has no input '" + input + "'");
    }
    return index;
  }
}
