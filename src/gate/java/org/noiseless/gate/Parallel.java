package org.noiseless.gate;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs jobs side by side. */
final class Parallel {
  /** OpenJML sleeps for a second on every method, so one process a core would leave them idle. */
  private static final int PROCESSES = Math.min(12, 2 * Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /** Returns the results in the order of the items. */
  static <T, R> List<R> map(List<T> items, Function<T, R> job) {
    ExecutorService pool = Executors.newFixedThreadPool(PROCESSES);
    try {
      List<CompletableFuture<R>> results =
          items.stream().map(t -> CompletableFuture.supplyAsync(() -> job.apply(t), pool)).toList();
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
