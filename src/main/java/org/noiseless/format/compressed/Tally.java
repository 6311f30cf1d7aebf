package org.noiseless.format.compressed;

import java.util.function.Consumer;

/** The running totals of one audit. Each code is passed on and then forgotten. */
final class Tally {
  private final Consumer<? super EmbeddedCode> listener;
  private long codes;
  private long cost;
  private long optimalCost;
  private long storedBlocks;
  private long fixedBlocks;
  private long dynamicBlocks;
  private long fixedCost;
  private long fixedOptimalCost;

  Tally(Consumer<? super EmbeddedCode> listener) {
    this.listener = listener;
  }

  void add(EmbeddedCode code) {
    codes++;
    cost += code.cost();
    optimalCost += code.optimalCost();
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

  FileAudit result(CompressedFormat format, long trailingBytes) {
    FileAudit.Blocks blocks =
        new FileAudit.Blocks(storedBlocks, fixedBlocks, dynamicBlocks, fixedCost, fixedOptimalCost);
    return new FileAudit(format, codes, cost, optimalCost, blocks, trailingBytes);
  }
}
