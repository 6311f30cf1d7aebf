package org.noiseless.cli.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.EmbeddedCode;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/** What a report keeps of the tables of a compressed file, however many there are. */
final class FileFindings {
  private static final int WORST_KEPT = 5;

  private final Map<Kind, Total> totals = new EnumMap<>(Kind.class);
  private final List<Waste> worst = new ArrayList<>();
  private long wastefulCodes;
  private boolean prefixFree = true;
  private Optional<Basis> basis = Optional.empty();
  private Optional<EmbeddedCode> incomplete = Optional.empty();

  private record Waste(EmbeddedCode code, long bits) {}

  /** The sums over the tables of one kind. */
  record Total(Kind kind, long codes, Rational cost, Rational optimalCost) {
    Total plus(Total other) {
      return new Total(
          kind, codes + other.codes, cost.plus(other.cost), optimalCost.plus(other.optimalCost));
    }
  }

  /** Returns what the findings on this table rest on. */
  Basis add(EmbeddedCode code) {
    EmbeddedCode.Findings found = code.findings();
    basis = Optional.of(basis.orElse(found.basis()).and(found.basis()));
    prefixFree &= found.prefixFree();
    totals.merge(
        code.kind(),
        new Total(code.kind(), 1, Rational.of(code.cost()), Rational.of(code.optimalCost())),
        Total::plus);
    // A block without matches has an empty distance table, which is no code at all.
    if (incomplete.isEmpty() && !code.entries().isEmpty() && !found.complete()) {
      incomplete = Optional.of(code);
    }
    if (!found.optimal()) {
      wastefulCodes++;
      long wasted = code.wastedBits();
      int place = (int) worst.stream().filter(other -> other.bits() >= wasted).count();
      worst.add(place, new Waste(code, wasted));
      if (worst.size() > WORST_KEPT) {
        worst.remove(WORST_KEPT);
      }
    }
    return found.basis();
  }

  /** Returns what the findings on all tables rest on. With no table, no verified code has run. */
  Basis basis() {
    return basis.orElse(Basis.TESTED);
  }

  List<Total> totals() {
    return List.copyOf(totals.values());
  }

  /** Returns the few tables that waste most, the worst first. */
  List<EmbeddedCode> worst() {
    return worst.stream().map(Waste::code).toList();
  }

  long wastefulCodes() {
    return wastefulCodes;
  }

  Optional<EmbeddedCode> firstIncomplete() {
    return incomplete;
  }

  /** Returns whether every table has a property that {@code --require} names. */
  boolean holds(String property) {
    return switch (property) {
      case "prefix-free" -> prefixFree;
      case "complete" -> incomplete.isEmpty();
      case "optimal" -> wastefulCodes == 0;
      default -> throw new IllegalArgumentException("a compressed file cannot be " + property);
    };
  }
}
