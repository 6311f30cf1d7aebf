package org.noiseless.gate.tools;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Verifier.Verdict;

/** Gives classes to one verifier, once each, and prints a line as each class is finished. */
public final class ProofRun {
  private record Batch(SourceFile file, List<String> methods) {}

  private final Verifier verifier;
  private final PrintStream out;
  private final List<SourceFile> files;
  private final Map<String, List<Verdict>> verdicts = new HashMap<>();
  private int finished;

  private ProofRun(Verifier verifier, List<SourceFile> files, PrintStream out) {
    this.verifier = verifier;
    this.out = out;
    this.files =
        files.stream()
            .filter(file -> !verifier.obligations(file).isEmpty())
            .sorted(Comparator.comparingInt(file -> -file.text().length()))
            .toList();
  }

  /** Returns the qualified names of the methods that were discharged. */
  public static Set<String> prove(
      Verifier verifier, Project project, List<SourceFile> files, int seed, PrintStream out)
      throws IOException {
    ProofRun run = new ProofRun(verifier, files, out);
    List<Batch> batches = new ArrayList<>();
    for (SourceFile file : run.files) {
      verifier.batches(verifier.obligations(file)).forEach(m -> batches.add(new Batch(file, m)));
    }
    try (Verifier.Session session = verifier.open(project, seed)) {
      return Parallel.map(
              verifier.batchesPerCore(),
              batches,
              batch -> run.record(batch.file(), session.prove(batch.file(), batch.methods())))
          .stream()
          .flatMap(List::stream)
          .filter(Verdict::proved)
          .map(Verdict::method)
          .collect(Collectors.toSet());
    }
  }

  private synchronized List<Verdict> record(SourceFile file, List<Verdict> batch) {
    List<Verdict> all = verdicts.computeIfAbsent(file.name(), name -> new ArrayList<>());
    all.addAll(batch);
    if (all.size() == verifier.obligations(file).size()) {
      long proved = all.stream().filter(Verdict::proved).count();
      out.printf(
          "%-7s %s: %d of %d methods (%s, class %d of %d)%n",
          proved == all.size() ? "ok" : "FAILED",
          file.name(),
          proved,
          all.size(),
          verifier.name(),
          ++finished,
          files.size());
      all.stream()
          .sorted(Comparator.comparing(Verdict::method))
          .flatMap(verdict -> verdict.complaints().stream())
          .distinct()
          .forEach(complaint -> out.print(complaint.indent(2)));
    }
    return batch;
  }
}
