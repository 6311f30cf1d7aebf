package org.noiseless.format.compressed;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.noiseless.exact.Rational;

/** The running totals of one audit. Each code is passed on and then forgotten. */
final class Tally {
  private final Consumer<? super EmbeddedCode> listener;
  private final Consumer<? super FileNote> notes;
  private final Set<Oddity> noted = EnumSet.noneOf(Oddity.class);
  private long codes;
  private Rational cost = Rational.ZERO;
  private Rational optimalCost = Rational.ZERO;
  private long storedBlocks;
  private long fixedBlocks;
  private long dynamicBlocks;
  private long fixedCost;
  private long fixedOptimalCost;
  private long trailingBytes;

  Tally(Consumer<? super EmbeddedCode> listener, Consumer<? super FileNote> notes) {
    this.listener = listener;
    this.notes = notes;
  }

  void note(Oddity oddity, long offset) {
    if (noted.add(oddity)) {
      notes.accept(oddity.at(offset));
    }
  }

  void addTrailingBytes(long count) {
    trailingBytes += count;
  }

  void add(EmbeddedCode code) {
    codes++;
    cost = cost.plus(Rational.of(code.cost()));
    optimalCost = optimalCost.plus(Rational.of(code.optimalCost()));
    listener.accept(code);
  }

  void addStoredBlock() {
    storedBlocks++;
  }

  void addFixedBlock(EmbeddedCode literals, EmbeddedCode distances) {
    fixedBlocks++;
    fixedCost += literals.cost() + distances.cost();
    fixedOptimalCost += literals.optimalCost() + distances.optimalCost();
  }

  void addDynamicBlock(EmbeddedCode lengths, EmbeddedCode literals, EmbeddedCode distances) {
    dynamicBlocks++;
    add(lengths);
    add(literals);
    add(distances);
  }

  FileAudit result(CompressedFormat format) {
    FileAudit.Blocks blocks =
        new FileAudit.Blocks(storedBlocks, fixedBlocks, dynamicBlocks, fixedCost, fixedOptimalCost);
    return new FileAudit(
        format,
        codes,
        cost.numerator().longValueExact(),
        optimalCost.numerator().longValueExact(),
        blocks,
        trailingBytes);
  }
}
