package org.noiseless.bench;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each JMH benchmark and its peer, in one run and on one input, and prints the ratios. */
final class Peers {
  private static final String OURS = "Noiseless";

  private Peers() {}

  static void compare(String pattern, String file) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(pattern)
                    .param("file", file)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .warmupIterations(4)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .forks(3)
                    .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                    .shouldFailOnError(true)
                    .build())
            .run();
    System.out.println("\nThe peer's time over ours:");
    for (RunResult ours : results) {
      String name = ours.getParams().getBenchmark();
      String symbols = Objects.toString(ours.getParams().getParam("symbols"), "");
      for (RunResult peer : results) {
        if (name.endsWith(OURS)
            && peer.getParams().getBenchmark().equals(name.replace(OURS, "Peer"))
            && Objects.toString(peer.getParams().getParam("symbols"), "").equals(symbols)) {
          System.out.printf(
              Locale.ROOT,
              "  %-12s %8s %6.2f%n",
              ours.getPrimaryResult().getLabel().replace(OURS, ""),
              symbols,
              peer.getPrimaryResult().getScore() / ours.getPrimaryResult().getScore());
        }
      }
    }
  }
}
