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
  /**
   * A proof found with any seed is a proof, and another seed helps more often than more time. The
   * first time-outs are short because a feasibility check that finds nothing may take all of one.
   */
  static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(5, 0),
          new Attempt(5, 1),
          new Attempt(10, 2),
          new Attempt(10, 3),
          new Attempt(20, 0),
          new Attempt(20, 4));

  /** The solver's time for each method, and its seed. */
  record Attempt(int seconds, int seed) {
    Transcript run(Workbench workbench, SourceFile file, List<String> methods) {
      return workbench.prove(file, methods, Duration.ofSeconds(seconds), "--solver-seed=" + seed);
    }
  }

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
    List<String> open = new ArrayList<>(methods);
    List<String> retried = new ArrayList<>();
    List<String> complaints = List.of();
    for (Attempt attempt : ATTEMPTS) {
      if (attempt != ATTEMPTS.get(0)) {
        open.forEach(method -> retried.add(Project.lastPart(method)));
      }
      Transcript transcript = attempt.run(workbench, file, List.copyOf(open));
      open.removeIf(method -> transcript.complaints(method).isEmpty());
      complaints = open.stream().flatMap(method -> transcript.complaints(method).stream()).toList();
      if (open.isEmpty() || !transcript.reachedTheSolver()) {
        break;
      }
    }
    List<String> verified = methods.stream().filter(method -> !open.contains(method)).toList();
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
    complaints.stream().distinct().forEach(l -> report.append(l.indent(2)));
    out.print(report);
    return verified;
  }
}
