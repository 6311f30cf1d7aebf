package org.noiseless.pit;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Ends a test whose loops have run away. PIT's own time-out goes by the clock, so load can fake it,
 * and each one costs a new JVM. This goes by the turns of loops, and by the processor time.
 */
public final class LoopGuard {
  private static final int TIMES_THE_USUAL = 4;
  private static final int SPARE_TURNS = 16;
  private static final long GRACE = Duration.ofSeconds(1).toNanos();

  private static volatile LoopGuard current = new LoopGuard(Integer.MAX_VALUE);

  private final Thread thread = Thread.currentThread();
  private final long allowed;
  private long turns;
  private long deadline;
  private boolean tripped;

  private LoopGuard(long usualTurns) {
    allowed = TIMES_THE_USUAL * usualTurns + SPARE_TURNS;
  }

  /** Guards this thread from now on. */
  static LoopGuard start(long usualTurns) {
    current = new LoopGuard(usualTurns);
    return current;
  }

  /** Counts one turn. {@link LoopMarks} puts a call before each backward jump. */
  public static void turn() {
    LoopGuard guard = current;
    if (guard.thread == Thread.currentThread() && ++guard.turns > guard.allowed) {
      guard.check();
    }
  }

  private void check() {
    long now = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    if (deadline == 0) {
      deadline = now + GRACE;
    }
    if (now > deadline) {
      tripped = true;
      throw new AssertionError("a loop ran away");
    }
  }

  long turns() {
    return turns;
  }

  boolean tripped() {
    return tripped;
  }
}
