package org.noiseless.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noiseless.book.Chart.Axis;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.code.FixedLengthCoder;
import org.noiseless.exact.Rational;
import org.noiseless.source.ClosedForms;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import org.noiseless.source.TypeClasses;

/** The book's charts. The library computes every point. */
final class Curves {
  private static final List<String> LETTERS = List.of("a", "b");
  private static final Distribution<String> SKEWED = Distribution.ofCounts(LETTERS, 9, 1);
  private static final double ENTROPY = SKEWED.entropy().bits().toDouble();
  private static final String BITS = "bits per symbol";

  private Curves() {}

  static Picture binaryEntropy() {
    Chart chart =
        new Chart(new Axis("probability p", 0, 1, 0.25), new Axis("bits", 0, 1, 0.25))
            .curve("h(p)", 100, i -> ClosedForms.bernoulli(Rational.of(i, 100)).bits().toDouble());
    return Picture.of(
        chart.svg("The binary entropy function"),
        "The entropy of a coin that shows heads with probability p.");
  }

  static Picture blockRates() {
    Chart chart =
        new Chart(new Axis("block length n", 1, 8, 1), new Axis(BITS, 0.25, 1.5, 0.25))
            .curve("Huffman code on blocks", 7, i -> blockRate(i + 1))
            .curve("the bound H + 1/n", 7, i -> ENTROPY + 1.0 / (i + 1))
            .curve("the entropy H", 1, i -> ENTROPY);
    return Picture.of(
        chart.svg("Block codes close on the entropy"),
        "Huffman codes on blocks from the source 0.9, 0.1. The rate stays between H and H + 1/n,"
            + " but it need not fall at every step.");
  }

  static Picture tunstallRates() {
    Chart chart =
        new Chart(new Axis("bits per word b", 1, 10, 1), new Axis(BITS, 0.4, 1, 0.1))
            .curve(
                "Tunstall code",
                9,
                i -> Dictionary.tunstall(SKEWED, i + 1).rate(SKEWED, 2).toDouble())
            .curve("the entropy H", 1, i -> ENTROPY);
    return Picture.of(
        chart.svg("Tunstall codes close on the entropy"),
        "Tunstall codes for the source 0.9, 0.1. Each further bit doubles the dictionary; the rate"
            + " tends to H, though not steadily.");
  }

  static Picture errorRates() {
    Chart chart =
        new Chart(
                new Axis("rate R, in bits per symbol", 0.2, 0.8, 0.1),
                new Axis("probability of error", 0, 1, 0.25))
            .mark("H", ENTROPY);
    for (int n : new int[] {40, 160, 640}) {
      TypeClasses<String> classes = TypeClasses.of(SKEWED, n);
      chart.curve(
          "blocks of " + n,
          24,
          i ->
              FixedLengthCoder.best(classes, Rational.of(8L + i, 40), 2)
                  .errorProbability()
                  .toDouble());
    }
    return Picture.of(
        chart.svg("Error against rate"),
        "The best fixed-length coder for the source 0.9, 0.1. As blocks grow, its error"
            + " probability becomes a step at the entropy.");
  }

  static Picture markovEntropies() {
    Map<List<String>, Distribution<String>> rows = new LinkedHashMap<>();
    rows.put(List.of("a", "a"), Distribution.ofCounts(LETTERS, 9, 1));
    rows.put(List.of("a", "b"), Distribution.ofCounts(LETTERS, 1, 9));
    rows.put(List.of("b", "a"), Distribution.ofCounts(LETTERS, 9, 1));
    rows.put(List.of("b", "b"), Distribution.ofCounts(LETTERS, 1, 1));
    MarkovSource<String> source = MarkovSource.of(rows);
    Chart chart =
        new Chart(new Axis("n", 1, 10, 1), new Axis(BITS, 0.5, 0.8, 0.05))
            .curve("block entropy over n", 9, i -> source.entropyPerSymbol(i + 1).bits().toDouble())
            .curve(
                "entropy of a symbol given n − 1 before it",
                9,
                i -> source.nextSymbolEntropy(i + 1).bits().toDouble())
            .curve("the entropy rate", 1, i -> source.entropyRate().bits().toDouble());
    return Picture.of(
        chart.svg("Two entropy sequences and their limit"),
        "A source that remembers two symbols: it repeats its last with probability 0.9, or 0.5"
            + " after bb. One sequence reaches the limit at n = 3; the other only tends to it.");
  }

  private static double blockRate(int n) {
    Distribution<List<String>> blocks = SKEWED.blocks(n);
    return Code.huffman(blocks).meanLength(blocks).toDouble() / n;
  }
}
