package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.testing.Weights;
import org.noiseless.testing.WordTree;

class TunstallRateTest {
  @Property(seed = "1", tries = 40)
  @Label("tunstall-rate")
  void tunstallRate(
      @ForAll("weights") Weights weights, @ForAll @IntRange(min = 2, max = 5) int bits) {
    Distribution<Integer> source = Distribution.ofWeights(weights.array());
    WordTree tree = new WordTree(Dictionary.tunstall(source, bits).words(), source);
    Rational least = Rational.of(Collections.min(weights.values()), weights.total());
    List<Rational> leaves = tree.words().stream().map(tree::probability).toList();
    assertTrue(Collections.min(leaves).compareTo(Collections.max(leaves).times(least)) >= 0);
    Information perWord = source.entropy().times(tree.meanLength());
    assertTrue(perWord.compareTo(Information.log(least.times(Rational.of(leaves.size())))) >= 0);
    assertTrue(perWord.compareTo(Information.log(least.times(Rational.of(1 << bits, 2)))) >= 0);
    assertTrue(perWord.compareTo(Information.log(1 << bits)) <= 0);
  }

  @Provide
  Arbitrary<Weights> weights() {
    return Weights.positive(4).filter(w -> w.values().size() >= 2 && w.values().size() <= 4);
  }
}
