package org.noiseless.book;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.code.EliasCode;
import org.noiseless.code.EliasWillems;
import org.noiseless.code.RecencyRanks;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Channel;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;
import org.noiseless.source.MarkovSource;

/** The figures that refute each claim of "Plausible and false", computed by the library. */
final class Refutations {
  private static final int PLACES = 4;

  private Refutations() {}

  record Line(String label, String value) {}

  static String html(String name) {
    return lines(name).stream()
        .map(
            line ->
                "<tr><th scope=\"row\">%s</th><td>%s</td></tr>\n"
                    .formatted(Html.escape(line.label()), Html.escape(line.value())))
        .collect(Collectors.joining("", "<table class=\"refutation\">\n", "</table>\n"));
  }

  static List<Line> lines(String name) {
    return switch (name) {
      case "never-equal" -> huffman(Distribution.ofCounts(Gallery.letters("abcd"), 4, 2, 1, 1));
      case "within-one" -> huffman(Distribution.ofCounts(Gallery.letters("ab"), 1, 0));
      case "joint-entropy" -> jointEntropy();
      case "compound-interest" -> compoundInterest();
      case "missing-weight" -> missingWeight();
      case "wrong-parse" -> wrongParse();
      case "weather" -> weather();
      case "blocks-reach" -> blocksReach();
      case "rank-from-zero" -> rankFromZero();
      case "overhead" -> overhead();
      case "uncleared-buffer" -> unclearedBuffer();
      case "channel-matrix" ->
          List.of(
              matrix("binary symmetric channel", Channel.symmetric(Rational.of(1, 10))),
              matrix("erasure channel", Channel.erasure(Rational.of(1, 10))));
      default -> throw new IllegalArgumentException("there is no refutation " + name);
    };
  }

  private static List<Line> huffman(Distribution<String> source) {
    return List.of(
        line("entropy H", source.entropy().bits()),
        line("Huffman's mean length L", Code.huffman(source).meanLength(source)));
  }

  private static List<Line> jointEntropy() {
    JointDistribution<Integer> copy =
        JointDistribution.of(
            List.of("X", "Y"), Distribution.uniform(List.of(List.of(0, 0), List.of(1, 1))));
    Information sum = copy.entropy(List.of("X")).plus(copy.entropy(List.of("Y")));
    return List.of(line("H(X, Y)", copy.entropy().bits()), line("H(X) + H(Y)", sum.bits()));
  }

  private static List<Line> compoundInterest() {
    return List.of(
        line("(1 + 1/2)²", Rational.ONE.plus(Rational.of(1, 2)).pow(2)),
        line("1 + 1", Rational.ONE.plus(Rational.ONE)));
  }

  private static List<Line> missingWeight() {
    Distribution<String> printed = percentages(1, 2, 3, 10, 12, 20, 20, 30);
    Distribution<String> whole = percentages(1, 2, 2, 3, 10, 12, 20, 20, 30);
    return List.of(
        line("sum of the eight", printed.totalWeight()),
        line("their cost, as printed", Code.huffman(printed).cost(printed)),
        line("L, once they are scaled to sum to 1", Code.huffman(printed).meanLength(printed)),
        line("L, with a second 0.02", Code.huffman(whole).meanLength(whole)));
  }

  private static List<Line> wrongParse() {
    Dictionary<String> dictionary = Gallery.dictionary();
    List<Integer> numbers = dictionary.parse(Gallery.letters("abbabbbbaaababba")).numbers();
    return List.of(
        line("words", numbers.stream().map(number -> String.join("", dictionary.word(number)))),
        line("indices", numbers.stream().map(dictionary.codebook(2)::codeword)));
  }

  private static List<Line> weather() {
    Rational stay = Rational.of(9, 10);
    Rational change = Rational.ONE.minus(stay);
    MarkovSource<String> weather =
        MarkovSource.of(
            List.of("sun", "rain"), List.of(List.of(stay, change), List.of(change, stay)));
    List<String> sun = List.of("sun");
    Rational twoMore = weather.continuations(sun, 2).probability(List.of("sun", "sun"));
    return List.of(
        line("by the claim", Rational.of(1, 2).times(change.pow(2))),
        line("by the Markov source", weather.stationary().probability(sun).times(twoMore)));
  }

  private static List<Line> blocksReach() {
    Distribution<String> source = Distribution.ofCounts(Gallery.letters("ab"), 3, 1);
    List<Line> lines = new ArrayList<>(List.of(line("entropy H", source.entropy().bits())));
    for (int n = 1; n <= 4; n++) {
      Distribution<List<String>> blocks = source.blocks(n);
      lines.add(
          line(
              "L/n for n = " + n,
              Code.huffman(blocks).meanLength(blocks).dividedBy(Rational.of(n))));
    }
    return lines;
  }

  private static List<Line> rankFromZero() {
    RecencyRanks list = new RecencyRanks(2);
    List<Integer> ranks = IntStream.of(1, 1, 0, 1).map(list::encode).boxed().toList();
    return List.of(
        line("ranks by the claim", ranks.stream().map(rank -> rank - 1)),
        line("ranks", ranks.stream()),
        line("their delta codewords", ranks.stream().map(EliasCode.DELTA::encode)));
  }

  private static List<Line> overhead() {
    int blocks = 4096;
    int bits = IntStream.rangeClosed(1, blocks).map(r -> EliasCode.DELTA.encode(r).length()).sum();
    Information entropy = Information.log(blocks);
    Real logarithm = entropy.bits().plus(Rational.ONE).log2();
    return List.of(
        line("H + log(H + 1) + 1", entropy.bits().plus(logarithm).plus(Rational.ONE)),
        line("bits spent on a block", Rational.of(bits, blocks)),
        line("H + 2 log(H + 1) + 1", EliasWillems.bitsPerBlock(entropy)));
  }

  private static List<Line> unclearedBuffer() {
    Code<String> code = Code.fromLengths(Gallery.letters("abc"), new int[] {1, 2, 2}, 2);
    String digits = code.encode(Gallery.letters("ab"));
    // A buffer that is never cleared holds each start of the digits in turn.
    Stream<String> matched =
        code.symbols().stream().filter(symbol -> digits.startsWith(code.encode(List.of(symbol))));
    return List.of(
        new Line("digits", digits),
        line("decoded without clearing", matched),
        line("decoded", code.decode(digits).stream()));
  }

  private static Line matrix(String name, Channel<String, String> channel) {
    return new Line(name, channel.inputs().size() + " × " + channel.outputs().size());
  }

  private static Distribution<String> percentages(int... weights) {
    return Distribution.of(
        IntStream.range(0, weights.length).mapToObj(Integer::toString).toList(),
        IntStream.of(weights).mapToObj(weight -> Rational.of(weight, 100)).toList());
  }

  private static Line line(String label, Stream<?> items) {
    return new Line(label, items.map(Object::toString).collect(Collectors.joining(", ")));
  }

  private static Line line(String label, Real value) {
    return value
        .exact()
        .map(exact -> line(label, exact))
        .orElseGet(() -> new Line(label, "≈ " + value.round(PLACES)));
  }

  private static Line line(String label, Rational value) {
    BigDecimal decimal = value.toDecimal(PLACES, RoundingMode.HALF_UP).stripTrailingZeros();
    String sign = Rational.of(decimal).equals(value) ? " = " : " ≈ ";
    return new Line(label, value + (value.isInteger() ? "" : sign + decimal.toPlainString()));
  }
}
