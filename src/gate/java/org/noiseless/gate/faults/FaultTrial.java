package org.noiseless.gate.faults;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.tools.Parallel;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.tools.Verifier.Verdict;

/** Plants faults one at a time, each in its own copy, and shows that a verifier rejects them. */
public record FaultTrial(Verifier verifier, Project project, PrintStream out) {
  /** Returns whether every fault was rejected. No source check runs. */
  public boolean run(List<Fault> faults) {
    faults.forEach(fault -> fault.plant(project));
    long rejected =
        Parallel.map(verifier.batchesPerCore(), faults, this::isRejected).stream()
            .filter(Boolean::booleanValue)
            .count();
    out.printf("%s rejected %d of %d planted faults.%n", verifier.name(), rejected, faults.size());
    return rejected == faults.size();
  }

  /** The method must pass without the fault, and with it must get as far as the solver. */
  private boolean isRejected(Fault fault) {
    if (!prove(project, fault).proved()) {
      out.println("NO TRIAL " + fault.title() + ": " + fault.method() + " fails without the fault");
      return false;
    }
    Verdict verdict = prove(project.with(fault.file(project).path(), fault.plant(project)), fault);
    out.println(
        verdict
            .obligation()
            .map(kind -> "rejected " + fault.title() + " (" + kind + ")")
            .orElse("SURVIVED " + fault.title() + " " + verdict.complaints()));
    return verdict.obligation().isPresent();
  }

  private Verdict prove(Project sources, Fault fault) {
    try (Verifier.Session session = verifier.open(sources, 0)) {
      return session.prove(fault.file(sources), List.of(fault.method())).get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
