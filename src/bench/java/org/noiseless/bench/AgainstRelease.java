package org.noiseless.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times this jar and another in turn, so that a busy machine slows both alike. */
final class AgainstRelease {
  private static final int RUNS = 7;
  private static final List<String> COMMANDS =
      List.of(
          "entropy --weights=4,2,1",
          "audit small.csv --require=optimal",
          "entropy weights.csv",
          "audit huffman.csv --require=optimal",
          "audit shannon.csv");

  private AgainstRelease() {}

  static void measure(Path target, Path otherJar) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(target.resolve("bench/10"));
    Launcher own = new Launcher(target.resolve("noiseless.jar").toAbsolutePath(), folder);
    Launcher other = new Launcher(otherJar.toAbsolutePath(), folder);
    Workload.writeTables(own, 10);
    System.out.println("\nThe other jar, this one, and their ratio; median of " + RUNS + ":");
    for (String command : COMMANDS) {
      List<Double> before = new ArrayList<>();
      List<Double> now = new ArrayList<>();
      while (now.size() < RUNS) {
        before.add(other.run(command).seconds());
        now.add(own.run(command).seconds());
      }
      System.out.printf(
          Locale.ROOT,
          "  %5.2f s %5.2f s  %4.2f  %s%n",
          median(before),
          median(now),
          median(now) / median(before),
          command);
    }
  }

  private static double median(List<Double> seconds) {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }
}
