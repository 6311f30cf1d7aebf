package org.noiseless.cli.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.noiseless.format.compressed.EmbeddedCode;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/** What a report keeps of the tables of a compressed file, however many there are. */
final class FileFindings {
  private static final int WORST_KEPT = 5;

  private final Map<Kind, Total> totals = new EnumMap<>(Kind.class);
  private final List<EmbeddedCode> worst = new ArrayList<>();
  private long wastefulCodes;
  private Optional<EmbeddedCode> incomplete = Optional.empty();

  /** The sums over the tables of one kind. */
  record Total(Kind kind, long codes, long cost, long optimalCost) {
    Total plus(Total other) {
      return new Total(
          kind, codes + other.codes, cost + other.cost, optimalCost + other.optimalCost);
    }
  }

  void add(EmbeddedCode code) {
    totals.merge(
        code.kind(), new Total(code.kind(), 1, code.cost(), code.optimalCost()), Total::plus);
    // A block without matches has an empty distance table, which is no code at all.
    if (incomplete.isEmpty() && !code.entries().isEmpty() && !code.isComplete()) {
      incomplete = Optional.of(code);
    }
    long wasted = code.wastedBits();
    if (wasted != 0) {
      wastefulCodes++;
      worst.add((int) worst.stream().filter(other -> other.wastedBits() >= wasted).count(), code);
      if (worst.size() > WORST_KEPT) {
        worst.remove(WORST_KEPT);
      }
    }
  }

  List<Total> totals() {
    return List.copyOf(totals.values());
  }

  /** Returns the few tables that waste most, the worst first. */
  List<EmbeddedCode> worst() {
    return List.copyOf(worst);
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
      case "prefix-free" -> true; // Any valid table is, and an invalid one is refused.
      case "complete" -> incomplete.isEmpty();
      case "optimal" -> wastefulCodes == 0;
      default -> throw new IllegalArgumentException("a compressed file cannot be " + property);
    };
  }
}
