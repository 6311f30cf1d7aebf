package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A fault in code that is not verified must end in an error or be harmless, never in a verdict. */
@Tag("slow")
class UntrustedProducersTest {
  private static final String CODEWORDS = "what the searches found about the codewords";
  private static final String WORDS = "word\naa\nab\nb\n";
  private static final String CHAIN = "from,a,b\na,9,1\nb,1,1\n";

  /** The command reads the input, if it ends with a dash. */
  private record Fault(
      String producer, String right, String wrong, String command, String input, String rejected) {
    Fault(String producer, String right, String wrong, String command, String rejected) {
      this(producer, right, wrong, command, "", rejected);
    }

    Cli plantedIn(Path folder) throws IOException, ReflectiveOperationException {
      return Mutated.run(folder, producer, right, wrong, input, command.split(" "));
    }

    Cli withoutIt() {
      return Cli.withInput(input, command.split(" "));
    }
  }

  static Stream<Fault> inArithmetic() {
    return Stream.of(
        new Fault(
            "exact/Gcd",
            "return large.gcd(small);",
            "return BigInteger.TEN;",
            "entropy 1/3 2/3",
            "a reduced fraction"),
        new Fault(
            "exact/LikeTerms",
            "sums[k].signum() == 0 || ",
            "",
            "entropy 3 0 1",
            "the collected terms of a sum of logarithms"),
        new Fault(
            "exact/LikeTerms",
            "].add(coefficients[k])",
            "]",
            "entropy 3 3 1",
            "the collected terms of a sum of logarithms"),
        new Fault(
            "exact/LogSum",
            "with(p, denominator)",
            "with(p, total)",
            "entropy 3 1",
            "the terms of an entropy"),
        new Fault(
            "exact/LogSum",
            "other.scaled(common.divide(other.denominator))",
            "other.coefficients",
            "entropy 3 1 --against-weights=1,2 --base=3",
            "the sum of two amounts"),
        new Fault(
            "exact/LogSum",
            "below : below.negate()",
            "below : below",
            "entropy 3 1 --against-weights=1,2",
            "the multiple of an amount"),
        new Fault(
            "exact/CoprimeBase",
            "exponents[k] = split.exponent()",
            "exponents[k] = 1",
            "entropy 2 1 1",
            "the factors that show a tie"),
        new Fault(
            "source/Distribution",
            ".multiply(common.divide(weight.denominator()))",
            "",
            "entropy 1/2 1/4 1/4",
            "the weights over one denominator"));
  }

  static Stream<Fault> inCodes() {
    return Stream.of(
        new Fault(
            "code/Codeword",
            "(rest - head * radix)",
            "(1 - rest + head * radix)",
            "audit --codewords=0,10,11",
            CODEWORDS),
        new Fault(
            "code/CodewordOrder",
            "WeightOrder.of(keys);",
            "new int[size];",
            "audit --codewords=0,10,11",
            CODEWORDS),
        new Fault(
            "code/Certificate",
            "int place = 1;",
            "int place = 2;",
            "audit --codewords=0,01,11",
            CODEWORDS),
        new Fault(
            "code/SardinasPatterson",
            "        overtake(race);",
            "",
            "audit --codewords=0,01,10",
            CODEWORDS),
        new Fault(
            "code/SardinasPatterson",
            "firstLeadsBy < 0;",
            "firstLeadsBy > 0;",
            "audit --codewords=0,1,01",
            CODEWORDS),
        new Fault(
            "code/CodewordOrder",
            "WeightOrder.of(keys);",
            "new int[size];",
            "decode --codewords=0,10,11 010",
            "the order of the codewords"),
        new Fault(
            "code/LookaheadDecoder",
            "message.add(words.symbol(place));",
            "message.add(0);",
            "decode --codewords=0,01,110 0110",
            "a decoded message"));
  }

  static Stream<Fault> inTreesAndFiles() {
    return Stream.of(
        new Fault(
            "code/WordList",
            "open[length - 1]++;",
            "open[length - 1] = 0;",
            "dictionary -",
            WORDS,
            "the gap between the words"),
        new Fault(
            "code/WordList",
            "Optional<int[]> gap = firstGap(shortest);",
            "Optional<int[]> gap = Optional.empty();",
            "dictionary -",
            "word\naa\nb\n",
            "the tree of the words"),
        new Fault(
            "code/ParseTree",
            "letters[child] = a;",
            "letters[child] = 0;",
            "code tunstall 7 3 --bits=2",
            "the renumbered Tunstall tree"),
        new Fault(
            "code/MeanWordLength",
            "total.pow(height - 1)",
            "total.pow(height - 2)",
            "code tunstall 7 3 --bits=2",
            "the probabilities of the inner nodes"),
        new Fault(
            "format/compressed/HuffmanTable",
            "best[next++]",
            "best[next++] + 1",
            "audit GZIP",
            "the optimal lengths of a table"));
  }

  static Stream<Fault> inSources() {
    return Stream.of(
        new Fault(
            "source/Balance",
            "rest.divide(system[row][row])",
            "rest.multiply(BigInteger.TEN)",
            "markov -",
            CHAIN,
            "the stationary law"),
        new Fault(
            "source/Channel",
            "weight.multiply(factor);",
            "weight;",
            "channel -",
            CHAIN,
            "the channel's rows over one denominator"),
        new Fault(
            "source/Channel",
            "p[cell / q.length]",
            "p[0]",
            "channel --symmetric=0.1 --input=1,3",
            "the law of the channel's output"),
        new Fault(
            "source/TypeClasses",
            "moved[group]++;",
            "moved[0]++;",
            "typical 3 1 --block=4 --epsilon=0.2",
            "the table of types"));
  }

  @ParameterizedTest
  @MethodSource({"inArithmetic", "inCodes", "inTreesAndFiles", "inSources"})
  void theCheckerStopsIt(Fault given, @TempDir Path folder) throws Exception {
    Fault fault = withFile(given, folder);
    assertThat(fault.withoutIt().exit()).isLessThan(2);
    fault
        .plantedIn(folder)
        .assertRefused(
            "internal error, please report it: a verified checker rejected "
                + fault.rejected()
                + ", so there is no answer");
  }

  static Stream<Fault> inHints() {
    String many = IntStream.range(2, 3000).mapToObj(k -> " " + k).collect(Collectors.joining());
    return Stream.of(
        new Fault("exact/Windows", "(long) sign * digit", "(long) digit + 1", "entropy" + many, ""),
        new Fault(
            "code/OptimalLengths",
            "WeightOrder.of(narrow(weights))",
            "new int[weights.length]",
            "audit --weights=1,5,2 --lengths=1,2,2",
            ""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("inHints")
  void aWrongHintChangesNothing(Fault fault, @TempDir Path folder) throws Exception {
    Cli right = fault.withoutIt();
    assertThat(right.out()).isNotEmpty();
    assertThat(fault.plantedIn(folder)).isEqualTo(right);
  }

  /** Puts a compressed file where a command says GZIP. */
  private static Fault withFile(Fault fault, Path folder) throws IOException {
    Path file = folder.resolve("text.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Files.copy(Path.of("README.md"), out);
    }
    String command = fault.command().replace("GZIP", file.toString());
    return new Fault(
        fault.producer(), fault.right(), fault.wrong(), command, fault.input(), fault.rejected());
  }
}
