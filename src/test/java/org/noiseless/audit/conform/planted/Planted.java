package org.noiseless.audit.conform.planted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.noiseless.audit.conform.Implementation;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;

/** The reference adapter for one task: right, unless one of its faults is switched on. */
abstract class Planted<Q extends Request, A, F extends Enum<F>> implements Implementation<Q, A> {
  private final Task<Q, A> task;
  private final Optional<F> fault;

  Planted(Task<Q, A> task, Optional<F> fault) {
    this.task = task;
    this.fault = fault;
  }

  final Task<Q, A> task() {
    return task;
  }

  final boolean has(F candidate) {
    return fault.equals(Optional.of(candidate));
  }

  /** Returns what an unsigned register of this width holds if the fault is on. */
  final BigInteger wrapped(F candidate, int bits, BigInteger value) {
    return has(candidate) ? value.mod(BigInteger.ONE.shiftLeft(bits)) : value;
  }

  final int wrapped(F candidate, int bits, int value) {
    return has(candidate) ? value & ((1 << bits) - 1) : value;
  }

  /** Crashes as an array of this size would if the fault is on. */
  final void index(F candidate, int size, int index) {
    if (has(candidate) && index >= size) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
  }

  static BigInteger sum(List<BigInteger> weights) {
    return weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public final String toString() {
    return task + " " + fault.map(Enum::name).orElse("without a fault");
  }
}
