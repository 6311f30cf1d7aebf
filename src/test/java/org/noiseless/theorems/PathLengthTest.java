package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.noiseless.code.Code;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;
import org.noiseless.testing.WordTree;

class PathLengthTest {
  // Shannon's codewords leave gaps, so their tree is mostly not complete.
  @Property(seed = "1", tries = 60)
  @Label("path-length")
  void pathLength(@ForAll("weights") Weights weights) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    Code<Integer> code = Code.shannon(source, weights.radix());
    Map<List<Integer>, Rational> inner = new HashMap<>();
    for (int symbol : source.symbols()) {
      List<Integer> word = WordTree.list(code.codeword(symbol).orElseThrow().digits());
      for (int depth = 0; depth < word.size(); depth++) {
        inner.merge(word.subList(0, depth), source.probability(symbol), Rational::plus);
      }
    }
    assertEquals(
        inner.values().stream().reduce(Rational.ZERO, Rational::plus), code.meanLength(source));
    Statistics.label("complete")
        .collect(source.size() == 1 + inner.size() * (weights.radix() - 1))
        .coverage(cases -> cases.check(false).count(count -> count >= 10));
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(8).filter(weights -> weights.values().size() >= 2);
  }
}
