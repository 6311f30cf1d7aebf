package org.noiseless.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.Codeword;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.format.table.CodeCsv;
import org.noiseless.source.Distribution;

/**
 * A code as the {@code code} command prints it.
 *
 * @param symbols every symbol in input order, coded or not
 * @param source the weights of those symbols, which are blocks if {@code block} is above 1
 * @param letters the source before it was cut into blocks
 */
public record CodeListing(
    List<String> symbols,
    Code<String> code,
    Optional<Distribution<String>> source,
    Optional<Distribution<String>> letters,
    int block) {

  public Report report() {
    Unit unit = Unit.ofRadix(code.radix());
    Optional<Real> mean = source.map(law -> Real.of(code.meanLength(law), law.basis()));
    Optional<Real> rate = mean.map(length -> length.times(Rational.of(1, block)));
    Optional<Real> entropy = letters.map(Distribution::entropy).map(unit::measure);
    Optional<Real> redundancy = rate.flatMap(r -> entropy.map(r::minus));
    Optional<Real> cost = source.flatMap(law -> mean.map(m -> m.times(law.totalWeight())));
    Backed<Rational> kraftSum = Codebook.backedKraftSum(code.lengths(), code.radix());
    String perSymbol = block == 1 ? "" : " per symbol";
    Report report =
        new Report()
            .factIfKnown(
                "meanLength",
                block == 1 ? "mean length" : "mean length per block",
                mean.map(CodeListing::fraction).map(unit::label));
    if (block == 1) {
      report.json("rate", Value.orUnknown(rate, CodeListing::fraction));
    } else {
      report.factIfKnown(
          "rate", "rate per symbol", rate.map(CodeListing::fraction).map(unit::label));
    }
    return report
        .factIfKnown("entropy", "entropy" + perSymbol, entropy.map(Value::of).map(unit::label))
        .factIfKnown(
            "redundancy", "redundancy" + perSymbol, redundancy.map(Value::of).map(unit::label))
        .factIfKnown("cost", "cost", cost.map(CodeListing::fraction))
        .fact("kraftSum", "Kraft sum", Value.of(kraftSum.value()).restingOn(kraftSum.basis()))
        .json("radix", Value.of(code.radix()))
        .json("block", Value.of(block))
        .table("symbols", symbols, columns());
  }

  private static Value fraction(Real rational) {
    return Value.of(rational.exact().orElseThrow()).restingOn(rational.basis());
  }

  public String csv() {
    return CodeCsv.write(
        symbols,
        source.map(weights -> symbols.stream().map(weights::weight).toList()),
        symbols.stream().map(code::length).toList(),
        symbols.stream().map(this::codeword).toList());
  }

  private List<Column<String>> columns() {
    List<Column<String>> columns = new ArrayList<>();
    columns.add(new Column<>("symbol", "symbol", Value::symbol));
    source.ifPresent(
        weights ->
            columns.add(
                new Column<>(
                    "weight", "weight", symbol -> Value.brief(weights.weight(symbol)).asGiven())));
    columns.add(new Column<>("length", "length", symbol -> Value.of(code.length(symbol))));
    columns.add(new Column<>("codeword", "codeword", symbol -> Value.of(codeword(symbol))));
    return columns;
  }

  private String codeword(String symbol) {
    return code.codeword(symbol).map(Codeword::toString).orElse("");
  }
}
