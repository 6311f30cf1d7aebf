package org.noiseless.gate;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Proves classes, each in a process of its own, so that no verdict depends on its neighbours. */
final class Prover {
  /** Short, because a feasibility check that finds nothing may take all of it. */
  static final Duration FIRST_TIMEOUT = Duration.ofSeconds(3);

  static final Duration LONG_TIMEOUT = Duration.ofSeconds(20);

  /** A proof found with any seed is a proof, so a method that fails is tried alone with these. */
  private static final List<Integer> SEEDS = List.of(0, 1, 2, 3);

  private final Workbench workbench;
  private final PrintStream out;

  private Prover(Workbench workbench, PrintStream out) {
    this.workbench = workbench;
    this.out = out;
  }

  /** Returns the qualified names of the methods that were verified. */
  static Set<String> prove(Tools tools, Project project, List<SourceFile> files, PrintStream out)
      throws IOException {
    List<SourceFile> longestFirst =
        files.stream()
            .filter(file -> !file.obligations().isEmpty())
            .sorted(Comparator.comparingInt(file -> -file.text().length()))
            .toList();
    try (Workbench workbench = new Workbench(tools, project)) {
      return Parallel.map(longestFirst, new Prover(workbench, out)::prove).stream()
          .flatMap(List::stream)
          .collect(Collectors.toSet());
    }
  }

  private List<String> prove(SourceFile file) {
    long start = System.nanoTime();
    List<String> methods = file.obligations();
    Transcript first = workbench.prove(file, methods, FIRST_TIMEOUT);
    List<String> verified = new ArrayList<>();
    List<String> retried = new ArrayList<>();
    List<List<String>> complaints = new ArrayList<>();
    for (String method : methods) {
      Transcript last = first;
      for (int seed : SEEDS) {
        if (!last.complaints(method).isEmpty() && last.failedOnlyToVerify()) {
          retried.add(Project.lastPart(method));
          last = workbench.prove(file, List.of(method), LONG_TIMEOUT, "--solver-seed=" + seed);
        }
      }
      complaints.add(last.complaints(method));
      if (last.complaints(method).isEmpty()) {
        verified.add(method);
      }
    }
    StringBuilder report =
        new StringBuilder(
            "%-7s %s: %d of %d methods, %d s%s%n"
                .formatted(
                    verified.size() == methods.size() ? "ok" : "FAILED",
                    file.name(),
                    verified.size(),
                    methods.size(),
                    Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                    retried.isEmpty() ? "" : "; tried again: " + String.join(" ", retried)));
    complaints.stream().flatMap(List::stream).distinct().forEach(l -> report.append(l.indent(2)));
    out.print(report);
    return verified;
  }
}
