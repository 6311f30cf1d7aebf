package org.noiseless.gate.tools;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs jobs side by side. */
public final class Parallel {
  private static final int MOST_AT_ONCE = 12;

  private Parallel() {}

  /** Returns the results in the order of the items. */
  public static <T, R> List<R> map(int perCore, List<T> items, Function<T, R> job) {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(MOST_AT_ONCE, perCore * cores));
    try {
      List<CompletableFuture<R>> results =
          items.stream().map(t -> CompletableFuture.supplyAsync(() -> job.apply(t), pool)).toList();
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
