package org.noiseless.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.code.Codebook;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.format.table.DictionaryTable;
import org.noiseless.source.Distribution;

/** A dictionary and its fixed-length codewords, as the commands print them. */
public record DictionaryListing(Dictionary<String> dictionary, Codebook codewords) {
  private static final int MAX_WORDS_FOR_A_PERSON = 4096;
  private static final int MAX_LISTED_SYMBOLS = 1 << 26;

  /** Reducing a fraction takes time quadratic in its bits. This caps the sum of those squares. */
  private static final double MAX_PROBABILITY_WORK = 0x1p33;

  public String csv() {
    checkListable();
    return DictionaryTable.csv(dictionary, codewords);
  }

  public Report report(Distribution<String> source, boolean json) {
    Report report = shape(rates(new Report(), source));
    if (!json && dictionary.size() > MAX_WORDS_FOR_A_PERSON) {
      return report.say("--csv and --json list the words.");
    }
    checkListable();
    String separator = DictionaryTable.separatorFor(dictionary.symbols());
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(
        new Column<>(
            "word", "word", n -> Value.symbol(String.join(separator, dictionary.word(n)))));
    double bits = source.integerTotal().bitLength();
    if (Arrays.stream(dictionary.lengths()).mapToDouble(n -> Math.pow(n * bits, 2)).sum()
        <= MAX_PROBABILITY_WORK) {
      columns.add(
          new Column<>(
              "probability", "probability", n -> Value.brief(dictionary.probability(n, source))));
    }
    columns.add(
        new Column<>("codeword", "codeword", n -> Value.of(codewords.codeword(n).toString())));
    return report
        .json("separator", Value.of(separator))
        .table("words", IntStream.range(0, dictionary.size()).boxed().toList(), columns);
  }

  /** Adds what depends on the source. */
  public Report rates(Report report, Distribution<String> source) {
    Unit unit = Unit.ofRadix(codewords.radix());
    Backed<Rational> mean = dictionary.backedMeanLength(source);
    Rational rate = Rational.of(codewords.length(0)).dividedBy(mean.value());
    Real entropy = unit.measure(source.entropy());
    return report
        .fact("rate", "rate per symbol", unit.label(Value.of(rate).restingOn(mean.basis())))
        .fact("entropy", "entropy", unit.label(Value.of(entropy)))
        .fact(
            "redundancy",
            "redundancy",
            unit.label(Value.of(Real.of(rate, mean.basis()).minus(entropy))))
        .fact(
            "meanLength",
            "mean word length",
            Value.of(mean.value()).restingOn(mean.basis()).counting("symbol"));
  }

  /** Adds what does not. */
  public Report shape(Report report) {
    return report
        .fact("leaves", "words", Value.of(dictionary.size()).restingOn(dictionary.basis()))
        .fact(
            "innerNodes",
            "inner nodes",
            Value.of(dictionary.innerNodes()).restingOn(dictionary.basis()))
        .fact("width", "codeword length", Value.of(codewords.length(0)))
        .json("radix", Value.of(codewords.radix()));
  }

  private void checkListable() {
    long symbols = Arrays.stream(dictionary.lengths()).asLongStream().sum();
    Limits.checkRange("the number of symbols in a list of words", symbols, 1, MAX_LISTED_SYMBOLS);
  }
}
