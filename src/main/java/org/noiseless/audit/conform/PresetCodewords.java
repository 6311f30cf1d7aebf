package org.noiseless.audit.conform;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.noiseless.audit.conform.Preset.Unused;
import org.noiseless.audit.conform.Request.Codewords;
import org.noiseless.audit.conform.Request.Lengths;

/** Codewords for the tables of one format. A file holds none, so the decoder's must be met. */
record PresetCodewords(Preset preset) implements Rules<Codewords, String[]> {
  private static final CodewordsRules GENERAL = new CodewordsRules();

  @Override
  public List<Case<Codewords>> edgeCases(Bounds bounds) {
    return List.of();
  }

  @Override
  public List<Case<Codewords>> sweep(Random random, Bounds bounds) {
    return new PresetLengths(preset)
        .sweep(random, bounds).stream()
            .map(source -> new Case<>(source.flag(), table(source.request(), bounds)))
            .toList();
  }

  @Override
  public Codewords draw(Random random, Bounds bounds) {
    return table(new PresetLengths(preset).draw(random, bounds), bounds);
  }

  @Override
  public Candidates<Codewords> simpler(Codewords request) {
    return GENERAL.simpler(request);
  }

  @Override
  public boolean fits(Codewords request, Bounds bounds) {
    List<Integer> lengths = request.lengths();
    int[] used = CodewordsRules.used(request);
    return GENERAL.fits(request, bounds)
        && request.radix() == 2
        && used.length >= preset.style().fewestCodewords()
        && (used.length == lengths.size() || preset.style().unused() == Unused.MAY_GO_UNCODED)
        && new PresetLengths(preset).allowsKraftSum(used)
        && preset.alphabets().stream()
            .anyMatch(
                each ->
                    lengths.size() <= each.symbols()
                        && Collections.max(lengths) <= each.maxLength());
  }

  @Override
  public Judgement judge(Codewords request, String[] codewords) {
    Judgement general = GENERAL.judge(request, codewords);
    if (general.outcome() != Outcome.PASSED) {
      return general;
    }
    List<Integer> lengths = request.lengths();
    int longest = Collections.max(lengths);
    Comparator<Integer> shortestFirst = Comparator.comparing(lengths::get);
    Comparator<Integer> order =
        switch (preset.style().order()) {
          case SHORTEST_FIRST -> shortestFirst;
          case SHORTEST_FIRST_AS_LISTED -> shortestFirst.thenComparing(symbol -> codewords[symbol]);
          case LONGEST_FIRST -> shortestFirst.reversed();
        };
    List<Integer> symbols =
        IntStream.range(0, lengths.size())
            .filter(symbol -> lengths.get(symbol) != 0)
            .boxed()
            .sorted(order)
            .toList();
    // Each codeword takes the next free run of the words of the greatest length.
    int taken = 0;
    for (int symbol : symbols) {
      String right = CodewordsRules.binary(taken, longest).substring(0, lengths.get(symbol));
      if (!right.equals(codewords[symbol])) {
        return Judgement.wrong(
            preset
                + " gives symbol "
                + symbol
                + " the codeword '"
                + right
                + "', not '"
                + codewords[symbol]
                + "'");
      }
      taken += 1 << (longest - lengths.get(symbol));
    }
    return Judgement.PASSED;
  }

  /** Returns the cheapest table for a source, or an empty one if the format has no such source. */
  private Codewords table(Lengths source, Bounds bounds) {
    PresetLengths rules = new PresetLengths(preset);
    return new Codewords(rules.fits(source, bounds) ? rules.optimal(source) : List.of(), 2);
  }
}
