package org.noiseless.gate.ledger;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.noiseless.book.Ledger;
import org.noiseless.gate.checks.SourceChecks;
import org.noiseless.gate.openjml.OpenJml;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.ProofRun;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;
import org.noiseless.gate.why3.Why3;

/** Writes the ledger from what the verifiers discharge, and reads it back. */
public record LedgerRun(Path root, Project project, PrintStream out) {
  /** Returns the text of the ledger, or nothing if there is none. */
  public String recorded() throws IOException {
    Path path = root.resolve(LedgerText.PATH);
    return Files.exists(path) ? Files.readString(path) : "";
  }

  /**
   * Proves what an earlier ledger leaves open, and writes a new one.
   *
   * @return whether all is verified
   */
  public boolean write(Tools tools, String earlier) throws IOException {
    List<String> versions = Stream.of(OpenJml.NAME, Why3.NAME, "z3").map(tools::version).toList();
    Set<Discharged> discharged = new HashSet<>();
    if (Ledger.parse(earlier).tools().equals(versions)) {
      discharged.addAll(LedgerText.stillDischarged(project, earlier));
    }
    SourceChecks.refusals(project).forEach(out::println);
    Set<String> refused = SourceChecks.refusedClasses(project);
    for (Verifier verifier : List.of(new OpenJml(tools), new Why3(tools))) {
      List<SourceFile> open = new ArrayList<>();
      for (SourceFile file : project.files()) {
        List<Discharged> wanted =
            verifier.obligations(file).stream()
                .map(m -> new Discharged(verifier.name(), m))
                .toList();
        if (!refused.contains(file.name()) && !discharged.containsAll(wanted)) {
          wanted.forEach(discharged::remove);
          open.add(file);
        }
      }
      ProofRun.prove(verifier, project, open, 0, out)
          .forEach(method -> discharged.add(new Discharged(verifier.name(), method)));
    }
    String text = new LedgerText(project, discharged).write(versions);
    Path draft = Files.writeString(root.resolve(LedgerText.PATH + ".new"), text);
    Files.move(draft, root.resolve(LedgerText.PATH), StandardCopyOption.REPLACE_EXISTING);
    out.println("Wrote " + LedgerText.PATH + ": " + LedgerText.summary(text));
    return LedgerText.faults(project, text).isEmpty();
  }
}
