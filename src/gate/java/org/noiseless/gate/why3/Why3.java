package org.noiseless.gate.why3;

import java.io.IOException;
import java.util.List;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.syntax.SourceFile;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.tools.Verifier;

/** The second verifier. It relies on none of the source checks, and takes one method at a time. */
public record Why3(Tools tools) implements Verifier {
  /** Its name in the ledger. */
  public static final String NAME = "why3";

  /** Returns the definitions of spec/, and every method elsewhere. */
  public static List<Method> goals(SourceFile file) {
    return file.methods().stream()
        .filter(method -> Role.of(method).hasGoal() || !file.isSpec())
        .toList();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> obligations(SourceFile file) {
    return goals(file).stream().map(Method::qualifiedName).toList();
  }

  @Override
  public List<List<String>> batches(List<String> methods) {
    return methods.stream().map(List::of).toList();
  }

  @Override
  public int batchesPerCore() {
    return 1;
  }

  @Override
  public Session open(Project project, int seed) throws IOException {
    return new Why3Session(tools, project, seed);
  }
}
