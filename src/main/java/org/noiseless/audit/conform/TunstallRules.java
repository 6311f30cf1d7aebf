package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.noiseless.audit.conform.Request.Tunstall;
import org.noiseless.code.Dictionary;
import org.noiseless.code.Validity;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/** Tunstall dictionaries. Only mean word lengths are compared, and every tie order has the same. */
final class TunstallRules implements Rules<Tunstall, int[][]> {
  private static final int MAX_BITS = 16;

  @Override
  public List<Case<Tunstall>> edgeCases(Bounds bounds) {
    // The golden ratio: the second symbol is all but as probable as the first one twice.
    List<BigInteger> golden = WeightLists.fibonacci(90);
    return List.of(
        edge("wrong-leaf-split", WeightLists.of(7, 3), 2),
        edge("wrong-leaf-split", WeightLists.of(1, 3, 6), 4),
        edge("dictionary-size", WeightLists.of(1, 2), 1),
        edge("dictionary-size", WeightLists.of(1, 2, 3), 2),
        edge("dictionary-size", WeightLists.of(1, 2, 3, 4), 4),
        edge("impossible-limit", WeightLists.equal(5), 2),
        edge("ties", WeightLists.equal(3), 3),
        edge("deep-tree", WeightLists.of(99, 1), 5),
        edge("near-tie", WeightLists.around(60, 1, 0, 1), 3),
        edge("near-tie", List.of(golden.get(88), golden.get(87)), 2),
        edge("near-tie", List.of(golden.get(89), golden.get(88)), 2),
        edge("counter-overflow", WeightLists.around(63, -1, 1, -2), 3));
  }

  @Override
  public List<Case<Tunstall>> sweep(Random random, Bounds bounds) {
    Histograms shapes = new Histograms(random, bounds);
    int widest = Math.min(bounds.get(Limit.MAX_CODEWORD_LENGTH, MAX_BITS), MAX_BITS);
    List<Case<Tunstall>> cases = new ArrayList<>();
    for (int size : Scale.sizes(bounds)) {
      int least = Scale.digitsFor(size, 2);
      if (least <= MAX_BITS) {
        cases.add(edge("many-symbols", shapes.uneven(size), least));
      }
      if (size <= Scale.MAX_VARIED_SYMBOLS) {
        cases.add(edge("many-symbols", shapes.uneven(size), least + 2));
      }
    }
    int few = bounds.symbolsNear(2);
    cases.add(edge("counter-overflow", shapes.heavy(few), Scale.digitsFor(few, 2) + 2));
    cases.add(edge("deep-tree", shapes.fitted(WeightLists.of(999, 1)), Math.min(widest, 8)));
    cases.add(edge("dictionary-size", shapes.tied(bounds.symbolsNear(3)), Math.min(widest, 12)));
    // A large alphabet keeps the words of so large a dictionary short.
    cases.add(edge("dictionary-size", shapes.tied(bounds.symbolsNear(256)), widest));
    return cases;
  }

  @Override
  public Tunstall draw(Random random, Bounds bounds) {
    int needed = Scale.digitsFor(bounds.symbolsNear(1), 2);
    return new Tunstall(
        WeightLists.draw(random, bounds, 6), Math.max(needed, 2) + random.nextInt(5));
  }

  @Override
  public Candidates<Tunstall> simpler(Tunstall request) {
    return new Candidates<Tunstall>()
        .add(Candidates.below(request.bits(), 1), lower -> new Tunstall(request.weights(), lower))
        .add(
            WeightLists.simpler(request.weights()),
            lighter -> new Tunstall(lighter, request.bits()));
  }

  @Override
  public boolean fits(Tunstall request, Bounds bounds) {
    return request.weights().size() > 1
        && request.weights().stream().allMatch(weight -> weight.signum() == 1)
        && bounds.allowsSource(request.weights(), 2)
        && bounds.atMost(Limit.MAX_CODEWORD_LENGTH, request.bits());
  }

  @Override
  public boolean mayRefuse(Tunstall request) {
    return request.weights().size() > 1 << request.bits();
  }

  @Override
  public Judgement judge(Tunstall request, int[][] answer) {
    int most = 1 << request.bits();
    if (answer.length == 0 || answer.length > most) {
      return Judgement.invalid("there must be from 1 to " + most + " words, not " + answer.length);
    }
    List<Integer> symbols = IntStream.range(0, request.weights().size()).boxed().toList();
    List<List<Integer>> words = new ArrayList<>();
    for (int[] letters : answer) {
      List<Integer> word = letters == null ? List.of() : IntStream.of(letters).boxed().toList();
      // A complete tree has more leaves than levels.
      if (word.isEmpty()
          || word.size() >= most
          || word.stream().anyMatch(letter -> letter < 0 || letter >= symbols.size())) {
        return Judgement.invalid(
            "no valid dictionary of this size has the word " + Judgement.brief(word));
      }
      words.add(word);
    }
    Validity<Integer> validity = Dictionary.check(symbols, words);
    if (!validity.isValid()) {
      return Judgement.invalid(
          validity
              .overlap()
              .map(
                  pair ->
                      "the word "
                          + words.get(pair.prefix())
                          + " starts "
                          + words.get(pair.extension()))
              .orElseGet(
                  () -> "no word starts a message that begins " + validity.gap().orElseThrow()));
    }
    Distribution<Integer> source =
        Distribution.of(symbols, request.weights().stream().map(Rational::of).toList());
    Dictionary<Integer> best = Dictionary.tunstall(source, request.bits());
    Rational mean = Dictionary.of(symbols, words).meanLength(source);
    Rational optimum = best.meanLength(source);
    return mean.equals(optimum)
        ? Judgement.PASSED
        : Judgement.notOptimal(
            String.format(
                "the words %s are valid, but their mean length is %s less than that of %s",
                Judgement.brief(words),
                Judgement.brief(optimum.minus(mean)),
                Judgement.brief(best)),
            mean,
            optimum);
  }

  private static Case<Tunstall> edge(String flag, List<BigInteger> weights, int bits) {
    return new Case<>(flag, new Tunstall(weights, bits));
  }
}
