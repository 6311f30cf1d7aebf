package org.noiseless.cli.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.noiseless.audit.Audit;
import org.noiseless.audit.CostAudit;
import org.noiseless.code.OptimalLengths;
import org.noiseless.source.Distribution;

/**
 * All that one table can tell.
 *
 * @param rows the table's symbols, coded or not
 * @param audit empty if the table has only weights
 * @param costs empty without weights; of the optimal code, if the table has only weights
 */
public record Findings(
    List<String> rows,
    Optional<Audit<String>> audit,
    Optional<CostAudit<String>> costs,
    int radix,
    OptionalInt limit) {

  public static Findings of(
      List<String> rows,
      Optional<Audit<String>> audit,
      Optional<Distribution<String>> source,
      int radix,
      OptionalInt limit) {
    Optional<CostAudit<String>> costs =
        source.map(
            weights -> {
              int longest = limit.orElse(Integer.MAX_VALUE);
              Audit<String> judged = audit.orElseGet(() -> ofOptimalCode(weights, radix, longest));
              return limit.isPresent() ? judged.against(weights, longest) : judged.against(weights);
            });
    return new Findings(rows, audit, costs, radix, limit);
  }

  private static Audit<String> ofOptimalCode(Distribution<String> source, int radix, int longest) {
    Distribution<String> used = source.support();
    int[] lengths = OptimalLengths.limited(used.integerWeights(), radix, longest);
    return Audit.ofLengths(used.symbols(), lengths, radix);
  }

  /** Returns the findings on the cost of the table's own code. */
  Optional<CostAudit<String>> ownCosts() {
    return costs.filter(known -> audit.isPresent());
  }

  List<String> uncoded() {
    return costs.map(CostAudit::uncoded).orElse(List.of());
  }

  /** Returns a symbol whose codeword is past the limit, if there is one. */
  Optional<String> tooLong() {
    return audit.flatMap(
        known ->
            Optional.of(known.longest())
                .filter(symbol -> known.length(symbol) > limit.orElse(Integer.MAX_VALUE)));
  }
}
