package org.noiseless.gate.faults;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.noiseless.gate.faults.Mutant.Fate;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.Refusal;

/** Judges PIT's report. An explained survivor still counts against the score. */
public record MutationScore(Project project, List<Survivor> survivors, PrintStream out) {
  private static final int CORE_PERCENT = 97;
  private static final int OVERALL_PERCENT = 90;
  private static final String ROW = "%-8s %8s %8s %9s %10s %9s %7s%n";

  public boolean check(List<Mutant> mutants) {
    if (mutants.isEmpty()) {
      throw new Refusal("the report has no mutants");
    }
    Map<String, List<Mutant>> layers =
        mutants.stream()
            .collect(Collectors.groupingBy(Mutant::layer, TreeMap::new, Collectors.toList()));
    out.printf(ROW, "package", "mutants", "killed", "ran away", "timed out", "survived", "caught");
    layers.forEach(this::printRow);
    printRow("all", mutants);
    List<Mutant> core = layers.getOrDefault("core", List.of());
    List<String> faults = unexplained(core);
    if (isUnder(core, CORE_PERCENT)) {
      faults.add("Under " + CORE_PERCENT + "% of the mutants in core were caught.");
    }
    if (isUnder(mutants, OVERALL_PERCENT)) {
      faults.add("Under " + OVERALL_PERCENT + "% of all mutants were caught.");
    }
    faults.forEach(out::println);
    return faults.isEmpty();
  }

  private void printRow(String name, List<Mutant> mutants) {
    long permille = 1000 * caught(mutants) / mutants.size();
    out.printf(
        ROW,
        name,
        mutants.size(),
        count(mutants, Fate.KILLED),
        count(mutants, Fate.RAN_AWAY),
        count(mutants, Fate.TIMED_OUT),
        count(mutants, Fate.SURVIVED),
        permille / 10 + "." + permille % 10 + "%");
  }

  /** Each entry explains one mutant. */
  private List<String> unexplained(List<Mutant> core) {
    List<Survivor> unused = new ArrayList<>(survivors);
    List<String> faults = new ArrayList<>();
    for (Mutant mutant : core.stream().filter(m -> m.fate() == Fate.SURVIVED).toList()) {
      unused.stream()
          .filter(survivor -> survivor.explains(mutant, project))
          .findFirst()
          .ifPresentOrElse(
              unused::remove,
              () ->
                  faults.add(
                      "Not explained in %s: %s, line %d: %s"
                          .formatted(
                              Survivor.PATH, mutant.method(), mutant.line(), mutant.change())));
    }
    unused.stream()
        .filter(s -> core.stream().anyMatch(mutant -> mutant.method().equals(s.fault().method())))
        .forEach(s -> out.println("Listed, but did not survive: " + s.fault().title()));
    return faults;
  }

  private static boolean isUnder(List<Mutant> mutants, int percent) {
    return 100 * caught(mutants) < (long) percent * mutants.size();
  }

  private static long caught(List<Mutant> mutants) {
    return mutants.size() - count(mutants, Fate.SURVIVED);
  }

  private static long count(List<Mutant> mutants, Fate fate) {
    return mutants.stream().filter(mutant -> mutant.fate() == fate).count();
  }
}
