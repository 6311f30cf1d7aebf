package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.audit.conform.Preset.Alphabet;
import org.noiseless.audit.conform.Preset.Fill;
import org.noiseless.audit.conform.Preset.Unused;
import org.noiseless.audit.conform.Request.Lengths;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;
import org.noiseless.code.Verdicts;

/** Optimal lengths for the tables of one format. */
record PresetLengths(Preset preset) implements Rules<Lengths, int[]> {
  private static final LengthsRules GENERAL = new LengthsRules();

  @Override
  public List<Case<Lengths>> edgeCases(Bounds bounds) {
    return List.of();
  }

  @Override
  public List<Case<Lengths>> sweep(Random random, Bounds bounds) {
    return preset.alphabets().stream()
        .flatMap(alphabet -> GENERAL.sweep(random, alphabet.within(bounds)).stream())
        .toList();
  }

  @Override
  public Lengths draw(Random random, Bounds bounds) {
    Alphabet alphabet = preset.alphabets().get(random.nextInt(preset.alphabets().size()));
    Bounds within = alphabet.within(bounds);
    // Half of the tables have every symbol.
    int fewest = random.nextBoolean() ? within.get(Limit.MAX_SYMBOLS, 0) : 0;
    return GENERAL.draw(random, within.raised(Limit.MIN_SYMBOLS, fewest));
  }

  @Override
  public Candidates<Lengths> simpler(Lengths request) {
    return GENERAL.simpler(request);
  }

  @Override
  public boolean fits(Lengths request, Bounds bounds) {
    return coded(request).length >= preset.style().fewestCodewords()
        && preset.alphabets().stream().anyMatch(each -> GENERAL.fits(request, each.within(bounds)));
  }

  @Override
  public Judgement judge(Lengths request, int[] lengths) {
    Judgement general = GENERAL.judge(request, lengths);
    if (general.outcome() == Outcome.INVALID) {
      return general;
    }
    String shown = LengthsRules.shown(lengths);
    for (int symbol : coded(request)) {
      if (lengths[symbol] == 0) {
        return Judgement.invalid(
            shown + " give symbol " + symbol + " no codeword, which " + preset + " forbids");
      }
    }
    int[] used = IntStream.of(lengths).filter(length -> length != 0).toArray();
    if (!allowsKraftSum(used)) {
      String rule =
          reservesAllOnes() ? " reserves the codeword of all ones" : " needs a complete code";
      return Judgement.invalid(
          shown + " have the Kraft sum " + Codebook.kraftSum(used, 2) + ", but " + preset + rule);
    }
    return reservesAllOnes() ? judgeWithReserved(request, lengths) : general;
  }

  /** Tells whether the format has a table of these positive lengths. */
  boolean allowsKraftSum(int[] used) {
    Verdicts verdicts = Verdicts.ofLengths(used, 2);
    return switch (preset.style().fill()) {
      case ANY -> verdicts.isFeasible();
      case COMPLETE -> verdicts.isComplete() || Arrays.equals(used, new int[] {1});
      case ALL_ONES_RESERVED -> verdicts.isFeasible() && !verdicts.isComplete();
    };
  }

  /** Returns the lengths of a cheapest table for a request that fits. */
  List<Integer> optimal(Lengths request) {
    int[] coded = coded(request);
    List<BigInteger> weights = IntStream.of(coded).mapToObj(request.weights()::get).toList();
    int[] best =
        OptimalLengths.limited(
            WeightLists.array(reservesAllOnes() ? withReserved(weights) : weights),
            2,
            request.maxLength().orElseThrow());
    int[] lengths = new int[request.weights().size()];
    for (int k = 0; k < coded.length; k++) {
      lengths[coded[k]] = best[k];
    }
    return IntStream.of(lengths).boxed().toList();
  }

  /** The reserved codeword is one more symbol, which never occurs. */
  private static Judgement judgeWithReserved(Lengths request, int[] lengths) {
    int[] all = Arrays.copyOf(lengths, lengths.length + 1);
    all[lengths.length] = request.maxLength().orElseThrow();
    Judgement judgement =
        GENERAL.judge(new Lengths(withReserved(request.weights()), 2, request.maxLength()), all);
    return judgement.outcome() == Outcome.PASSED
        ? judgement
        : new Judgement(
            judgement.outcome(),
            "with the reserved codeword put last, " + judgement.detail(),
            judgement.gap());
  }

  private static List<BigInteger> withReserved(List<BigInteger> weights) {
    return Stream.concat(weights.stream(), Stream.of(BigInteger.ZERO)).toList();
  }

  private boolean reservesAllOnes() {
    return preset.style().fill() == Fill.ALL_ONES_RESERVED;
  }

  /** Returns the symbols that must have a codeword. */
  private int[] coded(Lengths request) {
    boolean all = preset.style().unused() == Unused.MUST_BE_CODED;
    return IntStream.range(0, request.weights().size())
        .filter(i -> all || request.weights().get(i).signum() != 0)
        .toArray();
  }
}
