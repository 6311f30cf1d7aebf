package org.noiseless.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.runner.RunnerException;

/** The entry point of {@code mvn -Pbench}: see docs/performance.md. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the choice of benchmarks, the input file or nothing, and the build folder. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    String only = args[0].substring("only=".length());
    if (only.endsWith(".jar")) {
      AgainstRelease.measure(Path.of(args[2]), Path.of(only));
      return;
    }
    if (!only.equals("commands")) {
      Peers.compare(only.isEmpty() ? "Benchmark" : only, args[1].substring("file=".length()));
    }
    if (only.isEmpty() || only.equals("commands")) {
      new WholeCommands(Path.of(args[2])).measure();
    }
  }
}
