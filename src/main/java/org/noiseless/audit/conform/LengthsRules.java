package org.noiseless.audit.conform;

import static org.noiseless.audit.conform.WeightLists.around;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.audit.conform.Request.Lengths;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;
import org.noiseless.code.Verdicts;
import org.noiseless.core.Totals;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/** Optimal lengths. Only costs are compared, with the cheapest code for the same coded symbols. */
final class LengthsRules implements Rules<Lengths, int[]> {
  /** No request needs this much, and it keeps the Kraft sum of any answer cheap. */
  static final int MAX_LENGTH = 2000;

  private static final int NO_LIMIT = 0;

  private static final int BYTE_VALUES = 256;

  /** Coded zeros may form a chain, which must stay shallow enough for a recursive walk. */
  private static final int MAX_SPARSE_SYMBOLS = 300;

  @Override
  public List<Case<Lengths>> edgeCases(Bounds bounds) {
    List<BigInteger> letters =
        WeightLists.of(3, 3, 2, 26, 5, 3, 8, 13, 2, 16, 9, 6, 27, 22, 2, 5, 8, 4, 5, 1);
    List<Case<Lengths>> cases = new ArrayList<>();
    cases.add(edge("unsorted-weights", WeightLists.of(2, 3, 1), 2, NO_LIMIT));
    cases.add(edge("one-symbol", WeightLists.of(3), 2, NO_LIMIT));
    cases.add(edge("one-symbol", WeightLists.of(3), 3, 1));
    cases.add(edge("zero-weight", WeightLists.of(1, 1, 0), 2, NO_LIMIT));
    cases.add(edge("zero-weight", WeightLists.of(0, 5, 0), 2, NO_LIMIT));
    cases.add(edge("zero-weight", WeightLists.of(1, 0, 1), 2, 1));
    cases.add(edge("ties", WeightLists.of(1, 1, 2, 2), 2, NO_LIMIT));
    cases.add(edge("wrong-pair-merged", letters, 2, NO_LIMIT));
    cases.add(edge("no-padding", WeightLists.of(1, 2, 3, 4, 5, 6), 3, NO_LIMIT));
    cases.add(edge("no-padding", WeightLists.of(1, 2), 5, NO_LIMIT));
    cases.add(edge("no-padding", WeightLists.equal(257), 256, NO_LIMIT));
    cases.add(edge("heuristic-limit", WeightLists.of(1, 2, 3, 5, 10, 33), 2, 4));
    cases.add(edge("heuristic-limit", WeightLists.of(1, 2, 4, 8), 2, 2));
    cases.add(edge("heuristic-limit", WeightLists.of(1, 1, 1, 3, 3, 9, 9, 27), 3, 2));
    cases.add(edge("heuristic-limit", WeightLists.fibonacci(19), 2, 15));
    cases.add(edge("impossible-limit", WeightLists.equal(5), 2, 2));
    cases.add(edge("impossible-limit", WeightLists.equal(4), 3, 1));
    cases.add(edge("deep-tree", WeightLists.fibonacci(34), 2, NO_LIMIT));
    cases.add(edge("deep-tree", WeightLists.fibonacci(66), 2, NO_LIMIT));
    cases.add(edge("deep-tree", WeightLists.fibonacci(100), 2, NO_LIMIT));
    for (int bits : new int[] {16, 31, 32, 63, 64}) {
      cases.add(edge("counter-overflow", around(bits, -3, -2, -1, -1), 2, NO_LIMIT));
      cases.add(edge("counter-overflow", around(bits, -2, 1, -1), 2, NO_LIMIT));
    }
    cases.add(edge("counter-overflow", WeightLists.of(1, 2, 3), 2, 64));
    cases.add(edge("near-tie", around(60, 0, 1, 0), 2, NO_LIMIT));
    return cases;
  }

  @Override
  public List<Case<Lengths>> sweep(Random random, Bounds bounds) {
    Histograms shapes = new Histograms(random, bounds);
    List<Case<Lengths>> cases = new ArrayList<>();
    int lone = bounds.symbolsNear(1);
    List<BigInteger> zeros = new ArrayList<>(Collections.nCopies(lone, BigInteger.ZERO));
    zeros.set(lone / 2, BigInteger.ONE);
    if (lone <= MAX_SPARSE_SYMBOLS) {
      cases.add(edge("one-symbol", shapes.fitted(zeros), 2, NO_LIMIT));
    }
    for (int size : Scale.sizes(bounds, 1025, 4097, 65_537)) {
      cases.add(edge("many-symbols", shapes.uneven(size), 2, NO_LIMIT));
      if (size <= Scale.MAX_VARIED_SYMBOLS) {
        int least = Scale.digitsFor(size, 2);
        cases.add(edge("counter-overflow", shapes.heavy(size), 2, NO_LIMIT));
        cases.add(edge("impossible-limit", shapes.tied(size), 2, least - 1));
        cases.add(edge("heuristic-limit", shapes.uneven(size), 2, least));
        addTables(cases, shapes, size, least + 4);
      }
      if (size <= MAX_SPARSE_SYMBOLS
          && (size == BYTE_VALUES || size == bounds.get(Limit.MAX_SYMBOLS, 0))) {
        addExtremes(cases, shapes, size);
      }
    }
    Stream.of(Preset.values())
        .flatMap(preset -> preset.alphabets().stream())
        .forEach(table -> addTables(cases, shapes, table.symbols(), table.maxLength()));
    addRadices(cases, shapes, bounds);
    for (int bits : new int[] {8, 24, 53, 127, 128}) {
      cases.add(edge("counter-overflow", around(bits, -3, -2, -1, -1), 2, NO_LIMIT));
    }
    for (int depth : Scale.depths(bounds)) {
      cases.add(edge("deep-tree", shapes.steep(bounds.symbolsNear(depth + 1), depth), 2, NO_LIMIT));
      cases.add(
          edge("deep-tree", shapes.steep(bounds.symbolsNear(depth + 4), depth + 3), 2, depth));
    }
    return cases.stream()
        .map(next -> new Case<>(next.flag(), withAllowedLimit(next.request(), bounds)))
        .toList();
  }

  private static void addTables(List<Case<Lengths>> cases, Histograms shapes, int size, int limit) {
    cases.add(edge("heuristic-limit", shapes.steep(size, limit + 6), 2, limit));
    if (size <= MAX_SPARSE_SYMBOLS) {
      cases.add(edge("zero-weight", shapes.sparse(size), 2, limit));
    }
  }

  /** The tables of noise and of long runs, which files often have and random weights never make. */
  private static void addExtremes(List<Case<Lengths>> cases, Histograms shapes, int size) {
    cases.add(edge("many-symbols", shapes.fitted(WeightLists.equal(size)), 2, NO_LIMIT));
    cases.add(edge("many-symbols", shapes.peaked(size, 1, 0), 2, NO_LIMIT));
    cases.add(edge("one-symbol", shapes.peaked(size, 0, size - 1), 2, NO_LIMIT));
    cases.add(edge("zero-weight", shapes.peaked(size, 0, 0, size / 2), 2, NO_LIMIT));
  }

  /** Every number of dummies in the small radices, and the most and fewest in the large. */
  private static void addRadices(List<Case<Lengths>> cases, Histograms shapes, Bounds bounds) {
    for (int radix : Scale.radices(bounds)) {
      for (int extra = 1; extra < radix; extra++) {
        int size = bounds.symbolsNear(bounds.symbolsNear(1) + radix + extra - 1);
        cases.add(edge("no-padding", shapes.uneven(size), radix, NO_LIMIT));
        List<BigInteger> steep = shapes.steep(bounds.symbolsNear(size + 2 * (radix - 1)), 40);
        cases.add(edge("no-padding", steep, radix, Scale.digitsFor(steep.size(), radix)));
      }
    }
    int greatest = Math.min(bounds.get(Limit.MAX_RADIX, 2), Limits.MAX_RADIX);
    for (int radix : new int[] {16, 256, Math.max(greatest, 2)}) {
      for (int size : new int[] {radix + 1, 2 * radix - 1}) {
        cases.add(edge("no-padding", shapes.uneven(bounds.symbolsNear(size)), radix, NO_LIMIT));
      }
    }
  }

  private static Lengths withAllowedLimit(Lengths request, Bounds bounds) {
    int limit = request.maxLength().orElse(NO_LIMIT);
    limit = Math.min(limit, bounds.get(Limit.MAX_CODEWORD_LENGTH, limit));
    return request(request.weights(), request.radix(), allowedLimit(limit, bounds));
  }

  private static int allowedLimit(int limit, Bounds bounds) {
    int raised = Math.max(limit, bounds.get(Limit.MIN_LENGTH_LIMIT, limit));
    return Math.min(raised, bounds.get(Limit.MAX_LENGTH_LIMIT, raised));
  }

  @Override
  public Lengths draw(Random random, Bounds bounds) {
    List<BigInteger> weights = WeightLists.drawWithZeros(random, bounds, 100);
    int radix = bounds.drawRadix(random);
    int limit = NO_LIMIT;
    boolean limited = random.nextBoolean() || !bounds.atLeast(Limit.MIN_LENGTH_LIMIT, NO_LIMIT);
    if (limited && !weights.isEmpty()) {
      int least = Scale.digitsFor(weights.size(), radix);
      int depth =
          IntStream.of(OptimalLengths.of(WeightLists.array(weights), radix)).max().orElseThrow();
      // Mostly a limit that binds; now and then one that cannot be met, or that just does not bind.
      limit =
          switch (random.nextInt(10)) {
            case 0 -> least - 1;
            case 1 -> depth;
            default -> least + random.nextInt(Math.max(depth - least, 1));
          };
    }
    return request(weights, radix, allowedLimit(limit, bounds));
  }

  @Override
  public Candidates<Lengths> simpler(Lengths request) {
    List<BigInteger> weights = request.weights();
    int radix = request.radix();
    int limit = request.maxLength().orElse(NO_LIMIT);
    return new Candidates<Lengths>()
        .add(Candidates.below(limit, NO_LIMIT), lower -> request(weights, radix, lower))
        .add(Candidates.below(radix, 2), lower -> request(weights, lower, limit))
        // A limit goes on binding only if it falls as symbols go, and so does padding with the
        // radix.
        .add(Candidates.shorter(weights), fewer -> request(fewer, radix, limit - 1))
        .add(
            Candidates.shorter(weights),
            fewer -> request(fewer, Math.max(2, fewer.size() - 1), limit))
        .add(WeightLists.simpler(weights), lighter -> request(lighter, radix, limit));
  }

  @Override
  public boolean fits(Lengths request, Bounds bounds) {
    int limit = request.maxLength().orElse(NO_LIMIT);
    return bounds.allowsSource(request.weights(), request.radix())
        && bounds.atLeast(Limit.MIN_LENGTH_LIMIT, limit)
        && bounds.atMost(Limit.MAX_LENGTH_LIMIT, limit)
        && bounds.allowsLengths(
            () ->
                limit == NO_LIMIT
                    ? IntStream.of(optimal(request.weights(), request))
                    : IntStream.of(limit));
  }

  /** Zeros count: an implementation that gives them codewords finds no room for them. */
  @Override
  public boolean mayRefuse(Lengths request) {
    int needed = Scale.digitsFor(request.weights().size(), Limits.checkRadix(request.radix()));
    return request.maxLength().orElse(needed) < needed;
  }

  @Override
  public Judgement judge(Lengths request, int[] lengths) {
    List<BigInteger> weights = request.weights();
    if (lengths.length != weights.size()) {
      return Judgement.invalid(lengths.length + " lengths for " + weights.size() + " weights");
    }
    int longest = Math.min(request.maxLength().orElse(MAX_LENGTH), MAX_LENGTH);
    int[] coded =
        IntStream.range(0, lengths.length)
            .filter(i -> lengths[i] != 0 || weights.get(i).signum() != 0)
            .toArray();
    for (int i : coded) {
      if (lengths[i] == 0 && coded.length > 1) {
        return Judgement.invalid(shown(lengths) + " give symbol " + i + " no codeword");
      }
      if (lengths[i] < 0 || lengths[i] > longest) {
        return Judgement.invalid(
            shown(lengths) + " give symbol " + i + " a length outside 0 to " + longest);
      }
    }
    int[] used = IntStream.of(coded).map(i -> lengths[i]).toArray();
    List<BigInteger> codedWeights = IntStream.of(coded).mapToObj(weights::get).toList();
    Verdicts verdicts = Verdicts.ofLengths(used, request.radix());
    if (!verdicts.isFeasible()) {
      Rational kraftSum = Codebook.kraftSum(used, request.radix());
      return Judgement.invalid(
          shown(lengths) + " have a Kraft sum above 1: " + Judgement.brief(kraftSum));
    }
    // A lone symbol may have length 0, which is below the optimum.
    if (givesEmptyCodeword(used)
        || verdicts.isOptimal(WeightLists.array(codedWeights), request.maxLength())) {
      return Judgement.PASSED;
    }
    int[] rival = optimal(codedWeights, request);
    int[] better = new int[lengths.length];
    for (int k = 0; k < coded.length; k++) {
      better[coded[k]] = rival[k];
    }
    Rational cost = cost(weights, lengths);
    Rational optimum = cost(weights, better);
    return Judgement.notOptimal(
        String.format(
            "%s are valid but cost %s, which is %s too much: %s cost %s",
            shown(lengths), cost, cost.minus(optimum), shown(better), optimum),
        cost,
        optimum);
  }

  @Override
  public boolean givesEmptyCodeword(int[] lengths) {
    return IntStream.of(lengths).allMatch(length -> length == 0);
  }

  @Override
  public Optional<Rules<Lengths, int[]>> under(Preset preset) {
    return Optional.of(new PresetLengths(preset));
  }

  static String shown(int[] lengths) {
    return "lengths " + Judgement.brief(Arrays.toString(lengths));
  }

  private static int[] optimal(List<BigInteger> weights, Lengths request) {
    BigInteger[] array = WeightLists.array(weights);
    return request.maxLength().isPresent()
        ? OptimalLengths.limited(array, request.radix(), request.maxLength().getAsInt())
        : OptimalLengths.of(array, request.radix());
  }

  private static Rational cost(List<BigInteger> weights, int[] lengths) {
    return Rational.of(Totals.costOf(WeightLists.array(weights), lengths));
  }

  private static Case<Lengths> edge(String flag, List<BigInteger> weights, int radix, int limit) {
    return new Case<>(flag, request(weights, radix, limit));
  }

  private static Lengths request(List<BigInteger> weights, int radix, int limit) {
    return new Lengths(
        weights, radix, limit > NO_LIMIT ? OptionalInt.of(limit) : OptionalInt.empty());
  }
}
